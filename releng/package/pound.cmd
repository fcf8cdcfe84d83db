@echo off
rem Starts Pound. POUND_OPTS passes options to Java, such as -Xmx8g.
setlocal
set "POUND_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "POUND_JAVA=%JAVA_HOME%\bin\java.exe"
"%POUND_JAVA%" -XX:+UseSerialGC -Djava.awt.headless=true "-Dpound.home=%~dp0." %POUND_OPTS% -jar "%~dp0lib\pound.jar" %*
if %ERRORLEVEL% == 9009 echo pound: Java 17 or later is needed; put it on the PATH or set JAVA_HOME 1>&2
exit /b %ERRORLEVEL%
