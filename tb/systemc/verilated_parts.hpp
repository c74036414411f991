// The classes that `verilator --sc` made, by the name of their top module. The build gathers them
// in one unit, with a VERILATED_PART line each.
#ifndef AFESIM_SYSTEMC_VERILATED_PARTS_HPP
#define AFESIM_SYSTEMC_VERILATED_PARTS_HPP

#include <map>
#include <memory>
#include <string>

#include <systemc>

using MakeRtl = std::shared_ptr<sc_core::sc_module> (*)(const char *name);

inline std::map<std::string, MakeRtl> &verilated_parts() {
    static std::map<std::string, MakeRtl> parts;
    return parts;
}

template <class Top> std::shared_ptr<sc_core::sc_module> make_rtl(const char *name) {
    return std::shared_ptr<Top>{new Top{name}};
}

#define VERILATED_PART(top)                                                                        \
    static const bool top##_known = verilated_parts().emplace(#top, make_rtl<V##top>).second;

#endif
