//! The C entry point, as `include/heatsheet.h` declares it.
#![allow(unsafe_code)]

use std::cell::RefCell;
use std::ffi::c_void;
use std::panic;
use std::sync::Once;

use crate::Plugin;
use crate::wire::{INTERFACE_VERSION, Reply};

/// The name under which a plugin exports its [`EntryPoint`].
pub const ENTRY_POINT: &str = "heatsheet_plugin";

/// Takes the reply. The host copies it, so neither side frees the other's memory.
pub type SendReply = unsafe extern "C" fn(context: *mut c_void, reply: *const u8, length: usize);

/// Answers one request and returns the plugin's interface version.
pub type EntryPoint = unsafe extern "C" fn(
    host_version: u32,
    request: *const u8,
    length: usize,
    send: SendReply,
    context: *mut c_void,
) -> u32;

#[doc(hidden)]
#[macro_export]
macro_rules! export_entry_point {
    ($plugin:path) => {
        // Left out of a test build, which may link a second plugin.
        #[cfg(not(test))]
        const _: () = {
            #[unsafe(no_mangle)]
            unsafe extern "C" fn heatsheet_plugin(
                host_version: u32,
                request: *const u8,
                length: usize,
                send: $crate::ffi::SendReply,
                context: *mut ::std::ffi::c_void,
            ) -> u32 {
                // SAFETY: the host keeps the contract of heatsheet.h, which is that of `serve`.
                unsafe { $crate::ffi::serve($plugin, host_version, request, length, send, context) }
            }
        };
    };
}

thread_local! {
    static LAST_PANIC: RefCell<String> = const { RefCell::new(String::new()) };
}

/// The body of the entry point. A panic becomes a fault in the reply.
///
/// # Safety
/// If `host_version` is ours, `request` must point to `length` readable bytes, and `send` must accept `context`.
pub unsafe fn serve(
    plugin: fn() -> Plugin,
    host_version: u32,
    request: *const u8,
    length: usize,
    send: SendReply,
    context: *mut c_void,
) -> u32 {
    if host_version != INTERFACE_VERSION {
        return INTERFACE_VERSION;
    }
    static HOOK: Once = Once::new();
    HOOK.call_once(|| panic::set_hook(Box::new(|info| LAST_PANIC.set(info.to_string().replace('\n', " ")))));

    // SAFETY: the caller promises `length` readable bytes.
    let request = unsafe { std::slice::from_raw_parts(request, length) };
    let reply = panic::catch_unwind(|| plugin().answer(request))
        .unwrap_or_else(|_| Err(LAST_PANIC.take()))
        .unwrap_or_else(|message| serde_json::to_vec(&Reply::fault(message)).unwrap_or_default());
    // SAFETY: `reply` outlives the call, and the caller promises that `send` accepts `context`.
    unsafe { send(context, reply.as_ptr(), reply.len()) };
    INTERFACE_VERSION
}
