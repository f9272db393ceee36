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

/* Keeps the beginning, but reads to the end, so that the writer never waits. */
static void read_text(HANDLE pipe, wchar_t text[LONGEST_MESSAGE]) {
    char kept[LONGEST_MESSAGE] = "";
    size_t length = 0;
    char byte;
    DWORD count;
    while (ReadFile(pipe, &byte, 1, &count, NULL)) {
        if (count == 1 && length < sizeof kept - 1) {
            kept[length++] = byte;
        }
    }
    MultiByteToWideChar(CP_UTF8, 0, kept, -1, text, LONGEST_MESSAGE);
}

int WINAPI wWinMain(HINSTANCE instance, HINSTANCE previous, wchar_t *arguments, int window_state) {
    wchar_t program[MAX_PATH];
    GetModuleFileNameW(NULL, program, MAX_PATH);
    PathRemoveFileSpecW(program);
    PathAppendW(program, L"obrazac.exe");
    static wchar_t command[LONGEST_COMMAND] = L"obrazac ";
    StrCatBuffW(command, arguments, LONGEST_COMMAND);

    HANDLE reading, writing;
    if (!CreatePipe(&reading, &writing, NULL, 0)) {
        return show_system_error();
    }
    SetHandleInformation(writing, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    STARTUPINFOW startup = {.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES, .hStdOutput = writing, .hStdError = writing};
    PROCESS_INFORMATION child;
    if (!CreateProcessW(program, command, NULL, NULL, TRUE, CREATE_NO_WINDOW, NULL, NULL, &startup, &child)) {
        return show_system_error();
    }
    CloseHandle(writing);

    wchar_t printed[LONGEST_MESSAGE] = L"";
    read_text(reading, printed);
    WaitForSingleObject(child.hProcess, INFINITE);
    DWORD status = UNUSABLE;
    GetExitCodeProcess(child.hProcess, &status);
    if (status != 0 && printed[0] != L'\0') {
        show(printed);
    }
    return (int)status;
}
