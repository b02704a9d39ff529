// Hands a Verilated model's pins to Rust. `ports.h` names its ports, and `sources.h` its code.
#include <cstdarg>
#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>

#include "hooks.h"

// The hooks come first.
#include "Vmodel__Syms.h"
#include "ports.h"
#include "shortcut.h"
#if VM_TRACE
#include "verilated_fst_c.h"
#endif

// Nearly every branch of a model is a reset or an enable that is low. Told so, the compiler lays
// the busy code out in one piece.
#define if(...) if (__builtin_expect(!!(__VA_ARGS__), 0))
#include "sources.h"
#undef if

#define EXPORT extern "C" __attribute__((visibility("default")))

struct Instance {
    VerilatedContext context;
    Vmodel* model = nullptr;
    std::string printed;
    std::string halt;  // Why the design has stopped, if it has.
    bool is_usual = false;  // See `shortcut.rs`.
#if VM_TRACE
    VerilatedFstC wave;
#endif
};

// What has been printed on this thread, and not yet taken.
static thread_local std::string printed;

int onebit_printf(const char* format, ...) {
    va_list values;
    va_start(values, format);
    char text[1024] = "";
    int length = ONEBIT_GUEST ? vsnprintf(text, sizeof text, format, values) : vprintf(format, values);
    va_end(values);
    if (printed.size() < sizeof text) printed += text;
    return length;
}

void vl_fatal(const char* file, int line, const char*, const char* cause) {
    std::string place = file && *file ? file + (":" + std::to_string(line)) + ": " : "";
    throw std::runtime_error(place + cause);
}

void vl_finish(const char* file, int line, const char* scope) {
    if (ONEBIT_GUEST) vl_fatal(file, line, scope, "Verilog $finish");
}

// A guest that ends its simulation must not end our process. For any other design that is a bug.
template <typename Step>
static inline void guarded(Instance* instance, Step step) {
    if (ONEBIT_GUEST && !instance->halt.empty()) return;
    try {
        step();
    } catch (const std::exception& cause) {
        instance->halt = cause.what();
        if (ONEBIT_GUEST) return;
        fprintf(stderr, "%%Error: %s\n", cause.what());
        abort();
    }
}

template <typename... Port>
static void clear(Port*... ports) {
    (memset(static_cast<void*>(ports), 0, sizeof *ports), ...);
}

EXPORT Instance* onebit_create(int32_t seed, const char* wave_path) {
    Instance* instance = new Instance;
    instance->context.threads(1);
    // Registers and RAM start with random contents; a guest's with zeros, as on an FPGA.
    instance->context.randReset(ONEBIT_GUEST ? 0 : 2);
    instance->context.randSeed(seed);
    instance->context.traceEverOn(VM_TRACE);
    instance->model = new Vmodel(&instance->context);
#if VM_TRACE
    instance->model->trace(&instance->wave, 99);
    instance->wave.open(wave_path);
#endif
    // Only this first `eval` runs the `initial` blocks and drives the constant outputs.
    clear(ONEBIT_PORTS(instance->model));
    guarded(instance, [&] { instance->model->eval(); });
    return instance;
}

EXPORT void* onebit_port(Instance* instance, uint32_t index) {
    void* const ports[] = {ONEBIT_PORTS(instance->model)};
    return ports[index];
}

// `eval` wraps `Vmodel___024root___eval` in bookkeeping for threads, which takes a tenth of the
// time. A Verilator that has no function of that name gets the second overload.
template <typename Model>
static auto settle(Model* model, int) -> decltype(Vmodel___024root___eval(model->rootp)) {
    Vmodel___024root___eval(model->rootp);
}

static void settle(Vmodel* model, ...) { model->eval(); }

EXPORT void onebit_eval(Instance* instance, uint64_t picoseconds) {
    instance->is_usual = false;
#if VM_TRACE
    guarded(instance, [&] { instance->model->eval(); });
    instance->wave.dump(picoseconds);
#else
    guarded(instance, [&] { settle(instance->model, 0); });
#endif
}

// See `shortcut.rs`.
#ifdef ONEBIT_USUAL
__attribute__((noinline)) static void first_edge(Instance* instance) {
    instance->is_usual = false;
    instance->model->eval();
    instance->model->clock = 1;
    instance->model->eval();
}

static inline bool is_usual(const Vmodel___024root* root) {
#define CHECK(signal, value) if (__builtin_expect(root->signal != value, 0)) return false;
    ONEBIT_USUAL(CHECK)
    return true;
}

__attribute__((noinline)) static void any_edge(Instance* instance, Vmodel___024root* root) {
    Vmodel___024root___nba_sequent__TOP__0(root);
    instance->is_usual = is_usual(root);
}

EXPORT __attribute__((flatten)) void onebit_tick(Instance* instance) {
    Vmodel___024root* root = instance->model->rootp;
    // The clock then stays high, as the scheduler has last seen it.
    if (__builtin_expect(!root->clock, 0)) return first_edge(instance);
    Vmodel___024root___ico_sequent__TOP__0(root);
    if (__builtin_expect(!instance->is_usual, 0)) return any_edge(instance, root);
    // This changes nothing, but tells the compiler; which then has little left to check afterwards.
#define ASSIGN(signal, value) root->signal = value;
    ONEBIT_USUAL(ASSIGN)
    Vmodel___024root___nba_sequent__TOP__0(root);
    instance->is_usual = is_usual(root);
}
#endif

EXPORT const char* onebit_printed(Instance* instance) {
    instance->printed = std::move(printed);
    printed.clear();
    return instance->printed.c_str();
}

EXPORT const char* onebit_halt(Instance* instance) { return instance->halt.c_str(); }

EXPORT void onebit_destroy(Instance* instance) {
    Verilated::threadContextp(&instance->context);
    guarded(instance, [&] { instance->model->final(); });
    printed.clear();
#if VM_TRACE
    instance->wave.close();
#endif
    delete instance->model;
    delete instance;
}
