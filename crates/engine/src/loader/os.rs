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

/// True if Windows opened a console for this process alone, which closes when the process ends.
pub fn owns_console() -> bool {
    #[cfg(windows)]
    {
        let mut processes = [0; 2];
        // SAFETY: the buffer has room for the two ids that are asked for.
        unsafe { windows_sys::Win32::System::Console::GetConsoleProcessList(processes.as_mut_ptr(), 2) == 1 }
    }
    #[cfg(not(windows))]
    false
}
