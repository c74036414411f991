/* The ADDI7004's plan, as a configuration of afesim_camera. */
#include "driver/addi7004_internal.h"
#include "driver/camera/internal.h"
#include "driver/plan/internal.h"

enum {
    SEQUENCE_WORDS = 4, /* the camera's default: three sync words and the control word */
    SAMPLE_TO_SLOT = 9, /* Q10 */
    LAST_SLOT = 8192,   /* Table 18 */
    USUAL_HD_WIDTH = 8,
    TICKS = 64,
};

static const afesim_plan_limits limits = {
    .clock_hz = {10000000, 72000000},
    .gain_mdb = {5760, 42486},
    .black_level = {0, 1023},
    .field_lines = {2, 8192},
    .usual_black_level = 492,
    .taps = 4,
    .least_clamp = AFESIM_GOOD_CLAMP,
    .first_edge = 6, /* Q42 */
    .latency = 23,
    .takes_dc = true,
    .has_ports = true,
    .has_blanking = true,
    .clamps_by_line = true,
};

/* Of a sequence that ends just before `slot`. */
static uint32_t first_unsent(const afesim_geometry *geometry, uint32_t slot) {
    return (geometry->line_length + slot - SAMPLE_TO_SLOT - SEQUENCE_WORDS) % geometry->line_length;
}

static uint32_t black_unsent(const afesim_geometry *geometry, uint32_t slot) {
    uint32_t black = 0;
    for (uint32_t i = 0; i < SEQUENCE_WORDS; i++) {
        const uint32_t column = (first_unsent(geometry, slot) + i) % geometry->line_length;
        black += afesim_kind_of_column(geometry, column) == AFESIM_PIXEL_BLACK;
    }
    return black;
}

/* Between one line's picture and the next's, the first that hides the fewest black pixels. The
 * black columns alone leave room for it. */
static uint32_t best_slot(const afesim_geometry *geometry) {
    const afesim_range active = geometry->active_columns;
    const uint32_t clear = active.first + active.count + SAMPLE_TO_SLOT + SEQUENCE_WORDS;
    uint32_t best = clear > geometry->line_length ? clear - geometry->line_length : 0;
    for (uint32_t slot = best; slot <= active.first + SAMPLE_TO_SLOT && slot <= LAST_SLOT &&
                               slot + 1 < geometry->line_length;
         slot++) {
        best = black_unsent(geometry, slot) < black_unsent(geometry, best) ? slot : best;
    }
    return best;
}

static void plan_link(afesim_addi7004_setup *setup, const afesim_request *request) {
    const afesim_geometry *const geometry = &request->geometry;
    afesim_addi7004_config *const part = &setup->camera.part;
    const bool single = !request->double_port &&
                        afesim_addi7004_port_carries(AFESIM_ADDI7004_SINGLE_EVEN, part->pixel_hz);
    part->port = single ? AFESIM_ADDI7004_SINGLE_EVEN : AFESIM_ADDI7004_DOUBLE_LOW_EVEN;
    part->tclk_delay = (uint8_t)(TICKS / afesim_addi7004_lane_bits(part->port) / 2);

    const uint32_t slot = best_slot(geometry);
    setup->camera.sync.on_falling = 0;
    setup->camera.sync.every_line = true;
    setup->camera.sync.ends_before = true;
    setup->camera.sync.slot = (uint16_t)slot;
    setup->plan.unsent.first = first_unsent(geometry, slot);
    setup->plan.unsent.count = SEQUENCE_WORDS;
    /* The control word shows HD and VD as they are at the slot. */
    setup->plan.sync_width = slot < USUAL_HD_WIDTH ? USUAL_HD_WIDTH : slot + 1;
}

static void set_pulse(afesim_addi7004_pulse *pulse, afesim_range columns, uint32_t line_length) {
    pulse->start = columns.first;
    pulse->end = (columns.first + columns.count) % line_length;
}

static void plan_raster(afesim_camera_geometry *raster, const afesim_plan *plan,
                        const afesim_geometry *geometry) {
    const afesim_range lines = afesim_geometry_active_lines(geometry);
    raster->hd_width = (uint16_t)plan->sync_width;
    raster->first_column = (uint16_t)geometry->active_columns.first;
    raster->last_column = (uint16_t)afesim_range_last(geometry->active_columns);
    raster->first_line = (uint16_t)lines.first;
    raster->last_line = (uint16_t)afesim_range_last(lines);
    raster->region_count = plan->region_count;
    for (size_t i = 0; i < plan->region_count; i++) {
        raster->regions[i].first_line = (uint16_t)plan->regions[i].first_line;
        set_pulse(&raster->regions[i].clpob, plan->regions[i].clamp, geometry->line_length);
    }
    set_pulse(&raster->pblk, plan->blank, geometry->line_length);
}

afesim_refusal afesim_addi7004_plan(afesim_addi7004_setup *setup, const afesim_request *request) {
    const afesim_geometry *const geometry = &request->geometry;
    const afesim_refusal refusal = afesim_make_plan(&setup->plan, request, &limits);
    if (refusal.reason) {
        return refusal;
    }
    afesim_camera_config *const camera = &setup->camera;
    afesim_camera_default_config(camera, request->clock_hz, (uint16_t)geometry->line_length,
                                 (uint16_t)geometry->field_lines);
    camera->part.line_pixels = geometry->line_length;
    camera->part.channels =
        (uint8_t)(geometry->taps == 0 ? AFESIM_ADDI7004_ALL : (1U << geometry->taps) - 1);
    camera->part.restore_inp = geometry->coupling != AFESIM_COUPLING_DC;
    camera->gain_mdb = setup->plan.gain_mdb;
    camera->black_level = setup->plan.black_level;
    plan_link(setup, request);
    plan_raster(&camera->geometry, &setup->plan, geometry);
    return refusal;
}

afesim_result afesim_addi7004_set_up(afesim_addi7004_driver *driver,
                                     const afesim_addi7004_setup *setup) {
    const afesim_camera_fault fault = afesim_camera_set_up_part(driver, &setup->camera);
    if (fault == AFESIM_CAMERA_FINE) {
        return AFESIM_DONE;
    }
    return fault == AFESIM_CAMERA_WRITE_LOST ? AFESIM_TRANSFER_FAILED : AFESIM_BAD_ARGUMENT;
}
