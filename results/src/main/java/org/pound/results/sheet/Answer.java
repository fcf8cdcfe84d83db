package org.pound.results.sheet;

import com.google.gson.JsonObject;

/** An answer for people and the same answer for programs, in SI. */
public record Answer(Sheet sheet, JsonObject json) {
}
