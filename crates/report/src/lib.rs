//! Typesets an outcome as a PDF report.
