@echo off
rem JAVA_HOME selects the JVM and CALCERT_OPTS adds options for it.
setlocal
set "CALCERT_JAVA=java"
if defined JAVA_HOME set "CALCERT_JAVA=%JAVA_HOME%\bin\java.exe"
for %%j in ("%~dp0..\lib\calcert\*.jar") do set "CALCERT_JAR=%%~fj"
"%CALCERT_JAVA%" "@%~dp0..\libexec\jvm.options" %CALCERT_OPTS% -jar "%CALCERT_JAR%" --as-z3 %*
exit /b %ERRORLEVEL%
