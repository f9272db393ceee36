/*
 * obrazacw.exe, which the Start menu and the right-click menu call. It runs obrazac.exe with the same arguments and no console
 * window. If that fails, it shows what was printed.
 */
#include <windows.h>

#include <shlwapi.h>
#include <string.h>

enum { UNUSABLE = 2, LONGEST_COMMAND = 32768, LONGEST_MESSAGE = 2000 };

static void show(const wchar_t *message) {
    MessageBoxW(NULL, message, L"Obrazac", MB_ICONERROR | MB_SETFOREGROUND);
}

static int show_system_error(void) {
    wchar_t message[LONGEST_MESSAGE] = L"obrazac.exe: ";
    size_t start = wcslen(message);
    FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS, NULL, GetLastError(), 0, message + start,
                   LONGEST_MESSAGE - start, NULL);
    show(message);
    return UNUSABLE;
}

/* A file, and not a pipe, whose end would not come while a browser that Obrazac started has inherited it. */
static HANDLE create_log(void) {
    wchar_t folder[MAX_PATH], name[MAX_PATH];
    if (!GetTempPathW(MAX_PATH, folder) || !GetTempFileNameW(folder, L"obr", 0, name)) {
        return INVALID_HANDLE_VALUE;
    }
    SECURITY_ATTRIBUTES inherited = {.nLength = sizeof inherited, .bInheritHandle = TRUE};
    return CreateFileW(name, GENERIC_READ | GENERIC_WRITE, 0, &inherited, CREATE_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE, NULL);
}

static void show_log(HANDLE log) {
    char bytes[LONGEST_MESSAGE] = "";
    DWORD count;
    SetFilePointer(log, 0, NULL, FILE_BEGIN);
    if (ReadFile(log, bytes, sizeof bytes - 1, &count, NULL) && count > 0) {
        wchar_t text[LONGEST_MESSAGE] = L"";
        MultiByteToWideChar(CP_UTF8, 0, bytes, -1, text, LONGEST_MESSAGE);
        show(text);
    }
}

/* A right-click starts us in the file's folder, which could not be renamed or ejected for as long as the server ran there. */
static void leave_folder_of_file(const wchar_t *arguments) {
    const wchar_t *quote = wcschr(arguments, L'"');
    wchar_t elsewhere[MAX_PATH];
    if (wcsncmp(arguments, L"open --action ", 14) == 0 && quote && !PathIsRelativeW(quote + 1)
        && GetWindowsDirectoryW(elsewhere, MAX_PATH)) {
        SetCurrentDirectoryW(elsewhere);
    }
}

int WINAPI wWinMain(HINSTANCE instance, HINSTANCE previous, wchar_t *arguments, int window_state) {
    wchar_t program[MAX_PATH];
    GetModuleFileNameW(NULL, program, MAX_PATH);
    PathRemoveFileSpecW(program);
    PathAppendW(program, L"obrazac.exe");
    static wchar_t command[LONGEST_COMMAND] = L"obrazac ";
    StrCatBuffW(command, arguments, LONGEST_COMMAND);

    leave_folder_of_file(arguments);
    HANDLE log = create_log();
    STARTUPINFOW startup = {.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES, .hStdOutput = log, .hStdError = log};
    PROCESS_INFORMATION child;
    if (log == INVALID_HANDLE_VALUE
        || !CreateProcessW(program, command, NULL, NULL, TRUE, CREATE_NO_WINDOW, NULL, NULL, &startup, &child)) {
        return show_system_error();
    }

    WaitForSingleObject(child.hProcess, INFINITE);
    DWORD status = UNUSABLE;
    GetExitCodeProcess(child.hProcess, &status);
    if (status != 0) {
        show_log(log);
    }
    return (int)status;
}
