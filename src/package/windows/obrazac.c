/*
 * obrazac.exe, the command. It runs the Java in the folder "runtime" inside its own process, in place of java.exe, which cannot
 * start from a folder whose letters the system's code page lacks. launcher.manifest makes this process's code page UTF-8.
 */
#include <windows.h>

#include <shlwapi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { UNUSABLE = 2, MOST_OPTIONS = 128, LONGEST_OPTION = 4 * MAX_PATH };

/* JLI_Launch, the function that java.exe calls. */
typedef int (*JavaLauncher)(int argc, char **argv, int jargc, const char **jargv, int appclassc, const char **appclassv,
                            const char *full_version, const char *dot_version, const char *program, const char *launcher,
                            unsigned char java_args, unsigned char class_path_wildcards, unsigned char javaw, int ergo);

static UINT console_code_page;

/* Java ends the process without returning to us, but Windows still calls what is listed in this section. */
static void NTAPI restore_console(void *module, DWORD reason, void *reserved) {
    if (reason == DLL_PROCESS_DETACH && console_code_page != 0) {
        SetConsoleOutputCP(console_code_page);
    }
}
__attribute__((section(".CRT$XLB"), used)) static const PIMAGE_TLS_CALLBACK on_exit_callback = restore_console;

static BOOL starts_server(const wchar_t *arguments) {
    return wcsncmp(arguments, L"serve", 5) == 0 || wcsncmp(arguments, L"open", 4) == 0;
}

int main(void) {
    /* The program prints UTF-8. */
    console_code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);

    wchar_t folder[MAX_PATH];
    GetModuleFileNameW(NULL, folder, MAX_PATH);
    PathRemoveFileSpecW(folder);
    wchar_t library[MAX_PATH];
    PathCombineW(library, folder, L"runtime\\bin\\jli.dll");
    HMODULE java = LoadLibraryExW(library, NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
    JavaLauncher launch = java == NULL ? NULL : (JavaLauncher)(void *)GetProcAddress(java, "JLI_Launch");
    if (launch == NULL) {
        fputs("The Java in Obrazac's folder \"runtime\" cannot be loaded. Install Obrazac again.\n", stderr);
        return UNUSABLE;
    }
    /* Java's libraries need their neighbours, which Windows would look for only beside java.exe. */
    PathRemoveFileSpecW(library);
    SetDllDirectoryW(library);

    /* The class WindowsArguments reads them. */
    const wchar_t *arguments = PathGetArgsW(GetCommandLineW());
    arguments += wcsspn(arguments, L" \t");
    SetEnvironmentVariableW(L"OBRAZAC_ARGUMENTS", arguments);

    char home[LONGEST_OPTION], jar[2 * LONGEST_OPTION], archive[2 * LONGEST_OPTION];
    WideCharToMultiByte(CP_ACP, 0, folder, -1, home, sizeof home, NULL, NULL);
    snprintf(jar, sizeof jar, "%s\\obrazac.jar", home);
    snprintf(archive, sizeof archive, "-XX:SharedArchiveFile=%s\\classes.jsa", home);

    /* The launcher for Linux, the script "obrazac", gives the reasons for these. */
    char *options[MOST_OPTIONS] = {"obrazac", "-XX:+UseParallelGC", "-XX:-UsePerfData", "-Xlog:disable",
                                   "-XX:+DisplayVMOutputToStderr", "-Dobrazac.arguments=OBRAZAC_ARGUMENTS", archive};
    int count = 0;
    while (options[count] != NULL) {
        count++;
    }
    if (!starts_server(arguments)) {
        options[count++] = "-XX:TieredStopAtLevel=1";
        options[count++] = "-XX:+AlwaysTenure";
        options[count++] = "-XX:Tier3BackEdgeThreshold=5000";
    }
    const char *chosen = getenv("OBRAZAC_JAVA_OPTS");
    for (char *option = strtok(_strdup(chosen == NULL ? "" : chosen), " "); option != NULL && count < MOST_OPTIONS - 3;
         option = strtok(NULL, " ")) {
        options[count++] = option;
    }
    options[count++] = "-jar";
    options[count++] = jar;
    return launch(count, options, 0, NULL, 0, NULL, "", "", "java", "java", FALSE, FALSE, FALSE, 0);
}
