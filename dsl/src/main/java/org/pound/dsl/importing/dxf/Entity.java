package org.pound.dsl.importing.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One entity of a drawing: its names, and its numbers by group code in the order of the file. */
final class Entity {
    private final String type;
    private final int line;
    private String layer = "0";
    private String handle = "";
    private String name = "";
    private short[] codes = new short[6];
    private double[] values = new double[6];
    private int size;
    private List<Entity> parts = List.of();

    Entity(String type, int line) {
        this.type = type;
        this.line = line;
    }

    void add(int code, double value) {
        if (size == codes.length) {
            codes = Arrays.copyOf(codes, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        codes[size] = (short) code;
        values[size++] = value;
    }

    void setText(int code, String text) {
        layer = code == 8 ? text : layer;
        handle = code == 5 ? text : handle;
        name = code == 2 ? text : name;
    }

    /** Adds a vertex to a polyline, or an entity to a block. */
    void addPart(Entity part) {
        parts = parts.isEmpty() ? new ArrayList<>() : parts;
        parts.add(part);
    }

    double get(int code, double otherwise) {
        for (int i = 0; i < size; i++) {
            if (codes[i] == code) {
                return values[i];
            }
        }
        return otherwise;
    }

    double[] all(int code) {
        return IntStream.range(0, size).filter(i -> codes[i] == code).mapToDouble(i -> values[i]).toArray();
    }

    boolean hasFlag(int bits) {
        return ((int) get(70, 0) & bits) != 0;
    }

    int size() {
        return size;
    }

    int code(int index) {
        return codes[index];
    }

    double value(int index) {
        return values[index];
    }

    String type() {
        return type;
    }

    int line() {
        return line;
    }

    String layer() {
        return layer;
    }

    String handle() {
        return handle;
    }

    String name() {
        return name;
    }

    List<Entity> parts() {
        return parts;
    }
}
