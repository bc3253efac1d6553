@echo off
rem Runs the command line. It is built first if it is missing; after a change, delete cli\target\aircodec.jar.
setlocal
set "jar=%~dp0cli\target\aircodec.jar"
if not exist "%jar%" (
    echo aircodec: building the command line 1>&2
    call mvn -B -q -f "%~dp0pom.xml" -pl cli -am -Dmaven.test.skip package 1>&2
    if errorlevel 1 exit /b 2
)
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseParallelGC -XX:TieredStopAtLevel=1 -Xss16m %AIRCODEC_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
