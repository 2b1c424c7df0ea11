@echo off
rem Runs the sunramp command, and builds it first if it is missing. After changing the source, run "mvn verify".
setlocal
set "JAR=%~dp0cli\target\sunramp.jar"
if exist "%JAR%" goto run
echo Building sunramp; the first time, Maven downloads what it needs. 1>&2
pushd "%~dp0.."
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -pl examples/cli -am package 1>&2
popd
if not exist "%JAR%" exit /b 1
:run
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
