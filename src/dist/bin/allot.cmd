@echo off
rem Starts allot from an unpacked archive. JAVA_HOME picks the JDK; JAVA_OPTS adds options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseParallelGC -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\lib\allot.jar" %*
exit /b %ERRORLEVEL%
