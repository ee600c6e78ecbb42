@echo off
rem Runs Sere on the Java in JAVA_HOME, or else the one on the path.
setlocal
set "SERE_JAVA=java"
if defined JAVA_HOME set "SERE_JAVA=%JAVA_HOME%\bin\java"
"%SERE_JAVA%" -jar "%~dp0..\lib\sere.jar" %*
exit /b %ERRORLEVEL%
