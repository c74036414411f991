// Any part's C model as a SystemVerilog object. Compile afesim_dpi.c with it, and link libafesim.
// Pins and fields go by name; a wrong name, or a level that is too wide, is $fatal.
package afesim_dpi;
    import "DPI-C" function string afesim_dpi_open(string name, output chandle model);
    import "DPI-C" function void afesim_dpi_close(chandle model);
    import "DPI-C" function string afesim_dpi_stage(chandle model, string pin, int unsigned level);
    import "DPI-C" function void afesim_dpi_step(chandle model);
    import "DPI-C" function string afesim_dpi_get(chandle model, string pin, output int unsigned level);
    import "DPI-C" function string afesim_dpi_peek(chandle model, string field, output int unsigned value);

    function automatic void afesim_require(string refusal);
        if (refusal != "") $fatal(1, "afesim: %s", refusal);
    endfunction

    class afesim_model;
        local chandle model;

        // The module starts in its reset state, with its pins idle.
        function new(string name);
            chandle opened;
            afesim_require(afesim_dpi_open(name, opened));
            model = opened;
        endfunction

        // For clocks that move together: stage all but the last, and set that.
        function void stage(string pin, int unsigned level);
            afesim_require(afesim_dpi_stage(model, pin, level));
        endfunction

        // Moves a pin, and acts on the edge that this makes. Never move data together with a clock.
        function void set(string pin, int unsigned level);
            stage(pin, level);
            afesim_dpi_step(model);
        endfunction

        function int unsigned get(string pin);
            int unsigned level;
            afesim_require(afesim_dpi_get(model, pin, level));
            return level;
        endfunction

        // A register field's value in force.
        function int unsigned peek(string field);
            int unsigned value;
            afesim_require(afesim_dpi_peek(model, field, value));
            return value;
        endfunction

        // The object must not be used afterwards.
        function void close();
            afesim_dpi_close(model);
            model = null;
        endfunction
    endclass
endpackage
