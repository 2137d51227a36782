//! Reads workbooks into typed tables, and writes templates and results.
