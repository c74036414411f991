// Puts a Verilated top behind rtl.h. Compiled once for each module: AFESIM_TOP names it, and
// AFESIM_INPUTS and AFESIM_OUTPUTS are its lists of pins.
#include "lockstep/rtl.h"

#include <climits>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>

#include <verilated.h>
#include <verilated_fst_c.h>
#include <verilated_syms.h>
#if VM_COVERAGE
#include <unistd.h>
#include <verilated_cov.h>
#endif

#include "afesim/part.h"
#include "engine/edge_row.h"
#include "lockstep/rtl_outputs.hpp"
#include "top.h"

#define QUOTED(name) #name
#define NAME_OF(macro) QUOTED(macro)
#define TOP_NAME NAME_OF(AFESIM_TOP)

// The top's ports are references into this class. A step goes straight to it, a load less a pin.
#define ROOT_OF(top) V##top##___024root
#define ROOT(top) ROOT_OF(top)
#include NAME_OF(ROOT(AFESIM_TOP).h)

// Around this function, eval() initialises, notes activity for a trace and passes on other threads'
// messages. That is a tenth of a step at tick level. No other Verilator is known to do only this.
#if VERILATOR_VERSION_INTEGER == 5006000 && !VM_TIMING
#define LOGIC_OF(top) V##top##___024root___eval
#define LOGIC(top) LOGIC_OF(top)
void LOGIC(AFESIM_TOP)(ROOT(AFESIM_TOP) * root);
#endif

namespace {

// The ports as Verilator found them, against the lists.
#define AFESIM_PORT_IN(port, width) [[maybe_unused]] constexpr int input_##port = width;
#define AFESIM_PORT_OUT(port, width) [[maybe_unused]] constexpr int output_##port = width;
#include "ports.def"
#undef AFESIM_PORT_IN
#undef AFESIM_PORT_OUT

#define AFESIM_INPUT(id, port, width, ...)                                                         \
    static_assert(input_##port == (width), TOP_NAME "." #port " is not as wide as its .def says");
#define AFESIM_OUTPUT(id, port, width, ...)                                                        \
    static_assert(output_##port == (width), TOP_NAME "." #port " is not as wide as its .def "      \
                                                     "says");
#include AFESIM_INPUTS
#include AFESIM_OUTPUTS
#undef AFESIM_INPUT
#undef AFESIM_OUTPUT

// A port that the lists leave out is never driven or compared. Where that must not happen, the
// build names a third list, of the ports that are excused.
#ifdef AFESIM_EXCUSED
constexpr std::string_view listed_ports[] = {
#define AFESIM_INPUT(id, port, ...) #port,
#define AFESIM_OUTPUT(id, port, ...) #port,
#define AFESIM_EXCUSE(port, reason) sizeof(reason) > 1 ? #port : "",
#include AFESIM_INPUTS
#include AFESIM_OUTPUTS
#if __has_include(AFESIM_EXCUSED)
#include AFESIM_EXCUSED
#endif
#undef AFESIM_INPUT
#undef AFESIM_OUTPUT
#undef AFESIM_EXCUSE
};

constexpr bool is_listed(std::string_view port) {
    bool found = false;
    for (const std::string_view listed : listed_ports) {
        found = found || listed == port;
    }
    return found;
}

#define AFESIM_PORT(port)                                                                          \
    static_assert(is_listed(#port), TOP_NAME "." #port " is in no .def file: list it, or give "    \
                                             "a reason in " AFESIM_EXCUSED);
#include "port_names.def"
#undef AFESIM_PORT
#endif

#define AFESIM_PORT_OUT(port, width)

struct Context : VerilatedContext {
    explicit Context(uint64_t seed) {
        threads(1);
        traceEverOn(true);
#if VM_COVERAGE
        randReset(0); // a random first state would count as toggles
#else
        randReset(2);
#endif
        randSeed(static_cast<int>(seed % INT_MAX) + 1); // 0 would ask for the time of day
    }
};

// Plain data for the functions below. Verilator aligns `top`, which must be built after `context`.
// NOLINTBEGIN(misc-non-private-member-variables-in-classes,clang-analyzer-optin.performance.Padding)
struct Instance {
    explicit Instance(uint64_t seed) : context{seed}, top{&context} {
    }
    Context context;
    VerilatedTop top;
    std::unique_ptr<VerilatedFstC> trace;
    bool counting = false;
};
// NOLINTEND(misc-non-private-member-variables-in-classes,clang-analyzer-optin.performance.Padding)

using Root = ROOT(AFESIM_TOP);

Instance &instance(afesim_rtl *rtl) {
    return *reinterpret_cast<Instance *>(rtl);
}

#if VM_COVERAGE
// Counts go to the folder that AFESIM_COVERAGE names, if it is set.
void keep_counts(Instance &self, const std::string &ending) {
    const char *const folder = std::getenv("AFESIM_COVERAGE");
    const std::string path = std::string{folder ? folder : ""} + "/" TOP_NAME "." + ending;
    if (folder != nullptr && access(path.c_str(), F_OK) != 0) {
        self.context.coveragep()->write(path.c_str());
    }
}

// The first step is the reset. On the way there even a constant has changed.
void start_counting(Instance &self) {
    if (!self.counting) {
        keep_counts(self, "start.dat");
        self.context.coveragep()->zero();
        self.counting = true;
    }
}

void finish_counting(Instance &self) {
    static uint64_t finished = 0;
    start_counting(self);
    keep_counts(self, std::to_string(getpid()) + "_" + std::to_string(finished++) + ".dat");
}
#else
void start_counting(Instance & /*self*/) {
}

void finish_counting(Instance & /*self*/) {
}
#endif

constexpr bool is_clock(afesim_pin_role role) {
    return role == AFESIM_ROLE_CLOCK;
}

template <bool wanted, class Port> void drive_if(Port &port, uint32_t level) {
    if constexpr (wanted) {
        port = static_cast<Port>(level);
    }
}

template <bool only_clocks = false> inline void drive(Root &ports, const uint32_t *inputs) {
#define AFESIM_INPUT(id, port, width, idle, role)                                                  \
    drive_if<!only_clocks || is_clock(AFESIM_ROLE_##role)>(ports.port, *inputs++);
#include AFESIM_INPUTS
#undef AFESIM_INPUT
}

// Not for the first time.
inline void settle(Instance &self, [[maybe_unused]] Root &root) {
#ifdef LOGIC
    if (VL_LIKELY(!self.trace)) {
        LOGIC(AFESIM_TOP)(&root);
        return;
    }
#endif
    self.top.eval();
}

void evaluate(afesim_rtl *rtl) {
    settle(instance(rtl), *instance(rtl).top.rootp);
}

afesim_rtl *create(uint64_t seed, const uint32_t *inputs) {
    auto *const made = new Instance{seed};
#define AFESIM_PORT_IN(port, width) made->top.port = 0;
#include "ports.def"
#undef AFESIM_PORT_IN
    drive(*made->top.rootp, inputs);
    made->top.eval();
    return reinterpret_cast<afesim_rtl *>(made);
}

void destroy(afesim_rtl *rtl) {
    Instance &self = instance(rtl);
    Verilated::threadContextp(&self.context); // scopes leave whichever context is current
    self.top.final();
    finish_counting(self);
    if (self.trace) {
        self.trace->close();
    }
    delete &self;
}

void read_outputs(const afesim_rtl *rtl, uint32_t *outputs) {
    const VerilatedTop &top = reinterpret_cast<const Instance *>(rtl)->top;
#define AFESIM_OUTPUT(id, port, ...) *outputs++ = top.port;
#include AFESIM_OUTPUTS
#undef AFESIM_OUTPUT
}

void step(afesim_rtl *rtl, const uint32_t *inputs, uint32_t *outputs) {
    drive(*instance(rtl).top.rootp, inputs);
    evaluate(rtl);
    start_counting(instance(rtl));
    read_outputs(rtl, outputs);
}

template <bool only_clocks>
bool matches(afesim_rtl *rtl, const uint32_t *inputs, const uint32_t *expected) {
    Instance &self = instance(rtl);
    Root &ports = *self.top.rootp;
    drive<only_clocks>(ports, inputs);
    settle(self, ports);
    start_counting(self);
    return afesim::outputs_match(ports, expected);
}

size_t row_matches(afesim_rtl *rtl, const afesim_edge_row *given) {
    const afesim_edge_row row = *given; // the calls cannot change a copy, so it stays in registers
    Instance &self = instance(rtl);
    Root &ports = *self.top.rootp;
    for (size_t i = 0; i < row.count; i++) {
        row.inputs[row.edges[i].input] = row.edges[i].level;
        row.step_model(row.model_state, row.inputs, row.outputs);
        drive<true>(ports, row.inputs);
        settle(self, ports);
        if (!afesim::outputs_match(ports, row.outputs)) {
            return i;
        }
    }
    return row.count;
}

bool trace_open(afesim_rtl *rtl, const char *path) {
    Instance &self = instance(rtl);
    Verilated::threadContextp(&self.context);
    self.trace = std::make_unique<VerilatedFstC>();
    self.top.trace(self.trace.get(), 99);
    self.trace->open(path);
    return self.trace->isOpen();
}

void trace_dump(afesim_rtl *rtl, uint64_t time_ps) {
    instance(rtl).trace->dump(time_ps);
}

afesim_rtl_variable input_port(VerilatedTop &top, const char *name) {
#define AFESIM_PORT_IN(port, width)                                                                \
    if (std::strcmp(name, #port) == 0) {                                                           \
        return {&top.port, sizeof top.port};                                                       \
    }
#include "ports.def"
#undef AFESIM_PORT_IN
    return {};
}

afesim_rtl_variable variable(afesim_rtl *rtl, const char *inside, const char *name) {
    if (inside == nullptr) {
        return input_port(instance(rtl).top, name);
    }
    const std::string path = std::string{"TOP." TOP_NAME} + (*inside == '\0' ? "" : ".") + inside;
    const VerilatedScope *const scope = instance(rtl).context.scopeFind(path.c_str());
    const VerilatedVar *const found = scope ? scope->varFind(name) : nullptr;
    return found ? afesim_rtl_variable{found->datap(), found->entSize()} : afesim_rtl_variable{};
}

afesim_rtl_design design = {TOP_NAME,      create,       destroy,    step,       matches<false>,
                            matches<true>, read_outputs, trace_open, trace_dump, variable,
                            evaluate,      nullptr,      row_matches};
// NOLINTNEXTLINE(cert-err58-cpp): a C function throws nothing
[[maybe_unused]] const bool registered = (afesim_rtl_register(&design), true);

} // namespace
