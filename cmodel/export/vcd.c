#include "afesim/vcd.h"

#include <inttypes.h>

#include "afesim/run.h"
#include "base/output_file.h"
#include "export/vcd_writer.h"
#include "scenario/statement.h"

static void put_header(FILE *out, const afesim_module *module) {
    afesim_vcd_begin(out, module->name);
    for (size_t i = 0; i < module->input_count; i++) {
        afesim_vcd_declare(out, module->inputs[i].name, module->inputs[i].width, i);
    }
    for (size_t i = 0; i < module->output_count; i++) {
        afesim_vcd_declare(out, module->outputs[i].name, module->outputs[i].width,
                           AFESIM_MAX_PINS + i);
    }
    (void)fputs("$upscope $end\n$enddefinitions $end\n", out);
}

/* With no `before`, every pin. */
static void put_changes(FILE *out, const afesim_module *module, const afesim_moment *before,
                        const afesim_moment *now) {
    for (size_t i = 0; i < module->input_count; i++) {
        if (before == NULL || before->inputs[i] != now->inputs[i]) {
            afesim_vcd_put(out, (afesim_bus_levels){now->inputs[i], 0}, module->inputs[i].width, i);
        }
    }
    for (size_t i = 0; i < module->output_count; i++) {
        if (before == NULL || before->outputs[i] != now->outputs[i]) {
            afesim_vcd_put(out, (afesim_bus_levels){now->outputs[i], 0}, module->outputs[i].width,
                           AFESIM_MAX_PINS + i);
        }
    }
}

/* A full disk ends it early, and the commit then says so. */
static afesim_progress put_run(FILE *out, afesim_run *run) {
    const afesim_module *const module = afesim_run_module(run);
    const afesim_moment *const now = afesim_run_moment(run);
    put_header(out, module);
    (void)fputs("#0\n$dumpvars\n", out);
    put_changes(out, module, NULL, now);
    (void)fputs("$end\n", out);
    afesim_moment before = *now;
    afesim_progress progress = afesim_run_step(run);
    for (; progress == AFESIM_RUN_STEPPED && ferror(out) == 0; progress = afesim_run_step(run)) {
        (void)fprintf(out, "#%" PRIu64 "\n", now->time_ps);
        put_changes(out, module, &before, now);
        before = *now;
    }
    /* One tick more, or the last levels would have no width on the screen. */
    const uint64_t cycle_ps = AFESIM_PS_PER_SECOND / afesim_run_clock_hz(run);
    (void)fprintf(out, "#%" PRIu64 "\n", now->time_ps + cycle_ps / AFESIM_TICKS_PER_CYCLE);
    return progress;
}

static afesim_status save_run(afesim_run *run, afesim_output_file *file, afesim_error *error) {
    const afesim_progress progress = put_run(file->stream, run);
    if (progress != AFESIM_RUN_MISTAKE && !afesim_output_commit(file, error)) {
        return AFESIM_BAD_INPUT;
    }
    if (progress == AFESIM_RUN_FINISHED) {
        return AFESIM_OK;
    }
    (void)afesim_fail(error, "%s", afesim_run_unmet(run));
    return progress == AFESIM_RUN_UNMET ? AFESIM_FAILED : AFESIM_BAD_INPUT;
}

afesim_status afesim_vcd_save(const afesim_scenario *scenario, const afesim_module *module,
                              uint64_t seed, const char *path, afesim_error *error) {
    if (module == NULL) {
        const afesim_part *const part = scenario->part;
        module = scenario->only != NULL ? scenario->only : &part->modules[part->module_count - 1];
    }
    afesim_run *const run = afesim_run_new(scenario, module, seed, error);
    afesim_output_file file = {0};
    const afesim_status status =
        run != NULL && afesim_output_open_sparing(&file, path, &scenario->inputs, error)
            ? save_run(run, &file, error)
            : AFESIM_BAD_INPUT;
    afesim_output_discard(&file);
    afesim_run_free(run);
    return status;
}
