//! The few things about a process that the standard library cannot do.
#![allow(unsafe_code)]

use std::fs::File;
use std::io;

const NULL_DEVICE: &std::ffi::CStr = if cfg!(windows) { c"NUL" } else { c"/dev/null" };

/// Takes standard input and output for the channel to the host. A plugin then reads nothing, and what it
/// prints goes to standard error.
pub fn take_standard_streams() -> io::Result<(File, File)> {
    let streams = (duplicate(&io::stdin())?, duplicate(&io::stdout())?);
    // SAFETY: these calls take a valid C string and plain descriptors, and no other thread runs yet.
    let moved =
        unsafe { libc::dup2(libc::open(NULL_DEVICE.as_ptr(), libc::O_RDONLY), 0) >= 0 && libc::dup2(2, 1) >= 0 };
    #[cfg(windows)]
    {
        use windows_sys::Win32::System::Console::{GetStdHandle, STD_ERROR_HANDLE, STD_OUTPUT_HANDLE, SetStdHandle};
        use windows_sys::Win32::System::Diagnostics::Debug::{
            SEM_FAILCRITICALERRORS, SEM_NOGPFAULTERRORBOX, SetErrorMode,
        };
        // SAFETY: these calls take no pointers. Rust prints through the process's handles, not the C descriptors;
        // and without the error mode a crash would wait behind a dialog box.
        unsafe {
            SetStdHandle(STD_OUTPUT_HANDLE, GetStdHandle(STD_ERROR_HANDLE));
            SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
        }
    }
    if moved { Ok(streams) } else { Err(io::Error::last_os_error()) }
}

#[cfg(unix)]
fn duplicate(stream: &impl std::os::fd::AsFd) -> io::Result<File> {
    Ok(stream.as_fd().try_clone_to_owned()?.into())
}

#[cfg(windows)]
fn duplicate(stream: &impl std::os::windows::io::AsHandle) -> io::Result<File> {
    Ok(stream.as_handle().try_clone_to_owned()?.into())
}

/// Ends the process without running exit handlers, which a looping plugin could block.
pub fn exit_now(code: i32) -> ! {
    #[cfg(windows)]
    {
        use windows_sys::Win32::System::Threading::{GetCurrentProcess, TerminateProcess};
        // SAFETY: takes no pointers. An ordinary exit would wait for a library that is still loading.
        unsafe { TerminateProcess(GetCurrentProcess(), code.unsigned_abs()) };
    }
    // SAFETY: takes no pointers and does not return.
    unsafe { libc::_exit(code) }
}

/// Has Windows seek the libraries that a plugin needs in the plugin's folder, in place of the current one, where a
/// workbook's sender may have put a file. The system's folders and the `PATH` still count.
#[cfg(windows)]
pub fn seek_libraries_beside(plugin: &std::path::Path) -> io::Result<()> {
    use std::os::windows::ffi::OsStrExt;
    use windows_sys::Win32::System::LibraryLoader::SetDllDirectoryW;

    let folder = plugin.parent().ok_or(io::ErrorKind::InvalidInput)?;
    let folder: Vec<u16> = folder.as_os_str().encode_wide().chain([0]).collect();
    // SAFETY: the string ends with a zero, and Windows copies it.
    if unsafe { SetDllDirectoryW(folder.as_ptr()) } == 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

/// True if Windows opened a console for this process alone, which someone can see and which closes when the process
/// ends. One that a macro or a scheduler starts hidden has a console too.
pub fn owns_console() -> bool {
    #[cfg(windows)]
    {
        use windows_sys::Win32::System::Console::{GetConsoleProcessList, GetConsoleWindow};
        use windows_sys::Win32::UI::WindowsAndMessaging::IsWindowVisible;

        let mut processes = [0; 2];
        // SAFETY: the buffer has room for the two ids that are asked for.
        let is_alone = unsafe { GetConsoleProcessList(processes.as_mut_ptr(), 2) == 1 };
        // SAFETY: any handle may be asked about, also the null of a console that has no window.
        is_alone && unsafe { IsWindowVisible(GetConsoleWindow()) != 0 } && has_screen()
    }
    #[cfg(not(windows))]
    false
}

/// False for a service, or a task that runs with nobody logged on. Their windows count as visible, but on no screen.
#[cfg(windows)]
fn has_screen() -> bool {
    use windows_sys::Win32::System::StationsAndDesktops::{
        GetProcessWindowStation, GetUserObjectInformationW, UOI_FLAGS, USEROBJECTFLAGS,
    };
    use windows_sys::Win32::UI::WindowsAndMessaging::WSF_VISIBLE;

    let mut station = USEROBJECTFLAGS::default();
    let (buffer, size) = ((&raw mut station).cast(), size_of::<USEROBJECTFLAGS>() as u32);
    // SAFETY: the buffer has the type and the size that `UOI_FLAGS` asks for.
    unsafe { GetUserObjectInformationW(GetProcessWindowStation(), UOI_FLAGS, buffer, size, std::ptr::null_mut()) };
    station.dwFlags & WSF_VISIBLE as u32 != 0
}
