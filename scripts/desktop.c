/* Stands in for Explorer and Excel in wine-check.
 *
 *   desktop drop COMMAND FILE   runs COMMAND in a console of its own; it must write FILE, wait, and end on Enter
 *   desktop hold COMMAND FILE   runs COMMAND while FILE is open as Excel opens it, and ends as COMMAND did
 */
#include <stdio.h>
#include <wchar.h>
#include <windows.h>

enum { PATIENCE_MS = 60000, PAUSE_MS = 3000, POLL_MS = 100, FAILED = 99 };

static int fail(const char *reason) {
    fprintf(stderr, "desktop: %s\n", reason);
    return FAILED;
}

static BOOL start(wchar_t *command, DWORD flags, PROCESS_INFORMATION *process) {
    STARTUPINFOW startup = {.cb = sizeof startup};
    return CreateProcessW(NULL, command, NULL, NULL, flags == 0, flags, NULL, NULL, &startup, process);
}

static int exit_code(HANDLE process) {
    DWORD code = FAILED;
    if (WaitForSingleObject(process, PATIENCE_MS) != WAIT_OBJECT_0) return fail("the program did not end");
    GetExitCodeProcess(process, &code);
    return (int)code;
}

static BOOL press_enter(DWORD process_id) {
    FreeConsole();
    if (!AttachConsole(process_id)) return FALSE;
    HANDLE keys = CreateFileW(L"CONIN$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL,
                              OPEN_EXISTING, 0, NULL);
    INPUT_RECORD enter = {KEY_EVENT, {.KeyEvent = {TRUE, 1, VK_RETURN, 0, {L'\r'}, 0}}};
    DWORD written;
    return WriteConsoleInputW(keys, &enter, 1, &written);
}

static int drop(wchar_t *command, const wchar_t *output) {
    PROCESS_INFORMATION process;
    if (!start(command, CREATE_NO_WINDOW, &process)) return fail("the program did not start");
    for (int waited = 0; GetFileAttributesW(output) == INVALID_FILE_ATTRIBUTES; waited += POLL_MS) {
        if (waited > PATIENCE_MS) return fail("the output was not written");
        Sleep(POLL_MS);
    }
    if (WaitForSingleObject(process.hProcess, PAUSE_MS) != WAIT_TIMEOUT) return fail("the program did not wait");
    return press_enter(process.dwProcessId) ? exit_code(process.hProcess) : fail("Enter could not be pressed");
}

static int hold(wchar_t *command, const wchar_t *file) {
    PROCESS_INFORMATION process;
    if (CreateFileW(file, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL) ==
        INVALID_HANDLE_VALUE)
        return fail("the file did not open");
    return start(command, 0, &process) ? exit_code(process.hProcess) : fail("the program did not start");
}

int wmain(int count, wchar_t **arguments) {
    if (count != 4) return fail("expected drop or hold, a command and a file");
    return (wcscmp(arguments[1], L"drop") == 0 ? drop : hold)(arguments[2], arguments[3]);
}
