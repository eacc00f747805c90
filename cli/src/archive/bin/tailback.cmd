@echo off
rem Runs Tailback from its unpacked archive. It needs only Java 17 or later.
setlocal
if not defined OPENBLAS_NUM_THREADS set OPENBLAS_NUM_THREADS=1
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %TAILBACK_OPTS% -jar "%~dp0..\tailback.jar" %*
exit /b %ERRORLEVEL%
