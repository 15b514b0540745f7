find_package(benchmark REQUIRED)
pkg_check_modules(pixman REQUIRED IMPORTED_TARGET pixman-1)

add_executable(kernel_benchmarks kernel_benchmarks.cpp)
askew_compile_options(kernel_benchmarks)
target_link_libraries(kernel_benchmarks PRIVATE askew_browser benchmark::benchmark PkgConfig::pixman)
