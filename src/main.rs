fn main() -> std::process::ExitCode {
    heatsheet_cli::main()
}
