/* Probes against load, on a logarithmic scale: the mean in one panel, and the tail in another. The
 * picture has its own background, so that it reads the same on light and dark pages. */
#include "cli/commands/probe/svg.h"

#include "cli/output/messages.h"
#include "cli/output/utf8.h"

#include <errno.h>
#include <math.h>
#include <string.h>

enum { WIDTH = 820, LEFT = 64, PANEL_WIDTH = 340, PANEL_STEP = 396, TOP = 76, BOTTOM = 346 };
enum { LEGEND_TOP = BOTTOM + 66, LEGEND_STEP = 20, MAX_TITLE = 56, MAX_SPEC = 72 };

/* Told apart with the common kinds of colour blindness. Markers shrink from one series to the next,
 * so that those which coincide all show. */
static const char *const colours[] = {"#d55e00", "#0072b2", "#e6b800", "#009e73",
                                      "#cc79a7", "#56b4e9", "#7a4fbf"};
static const double radii[] = {4.5, 4.5, 2.5, 1.5};

/* Each time that the colours come round again, the lines and markers get another look. */
static const struct {
    const char *dashes, *marker;
} looks[] = {
    {NULL, NULL}, /* solid, with circles */
    {"9 3", "M1 1h8v8H1z"},
    {"2 3", "M5 0l5 9H0z"},
    {"9 3 2 3", "M5 0l5 5-5 5-5-5z"},
    {"16 4", "M5 10L0 1h10z"},
    {"2 2 2 7", "M4 0h2v4h4v2H6v4H4V6H0V4h4z"},
};

_Static_assert(COUNT(colours) * COUNT(looks) >= PROBE_MAX_SPECS * PROBE_PERFECT,
               "every series must have a style of its own");

#define THEORY_STYLE "fill='none' stroke='#222' stroke-width='1.2' stroke-dasharray='5 4'"

typedef struct plot {
    FILE *file;
    const probe_row *rows;
    size_t count;
    double max_load, max_probes;
    bool has_theory;
} plot;

/* Writes anyone's text, cut to length, as XML text. What XML cannot hold becomes U+FFFD. */
static void write_text(FILE *file, const char *text, int max_length)
{
    const char *end = text + strlen(text);
    for (int written = 0; text < end && written < max_length; written++) {
        uint32_t code = 0;
        const size_t size = utf8_decode(&code, text, end);
        if (!size || utf8_is_control(code) || code == 0xfffe || code == 0xffff) {
            code = 0xfffd;
        }
        const bool plain = code < 0x80 && !strchr("<>&'\"", (int)code);
        fprintf(file, plain ? "%c" : "&#%d;", (int)code);
        text += size ? size : 1;
    }
    fputs(text < end ? "..." : "", file);
}

/* The least of 1, 2, 5, 10, 20, ... times the unit that reaches the value. */
static double round_up(double value, double unit)
{
    static const double steps[] = {2, 2.5, 2};
    for (size_t i = 0; unit < value * (1 - 1e-9); i++) {
        unit *= steps[i % COUNT(steps)];
    }
    return unit;
}

static double x_of(const plot *p, double load)
{
    return PANEL_WIDTH * load / p->max_load;
}

static double y_of(const plot *p, double probes)
{
    return BOTTOM - (BOTTOM - TOP) * log(probes) / log(p->max_probes);
}

static void write_axes(const plot *p, const char *title)
{
    fprintf(p->file, "<text x='0' y='%d' font-weight='bold'>%s</text>\n", TOP - 14, title);
    for (unsigned long tick = 1; (double)tick <= p->max_probes;
         tick = (unsigned long)round_up((double)tick + 1, 1)) {
        const double y = y_of(p, (double)tick);
        fprintf(p->file, "<path d='M0 %.1fh%d' stroke='%s'/>", y, PANEL_WIDTH,
                tick == 1 ? "#888" : "#e4e4e4");
        fprintf(p->file, "<text x='-8' y='%.1f' text-anchor='end'>%lu</text>\n", y + 4, tick);
    }
    for (int i = 0; i <= 5; i++) {
        const int x = PANEL_WIDTH * i / 5;
        fprintf(p->file, "<path d='M%d %dv5' stroke='#888'/>", x, BOTTOM);
        fprintf(p->file, "<text x='%d' y='%d' text-anchor='middle'>%g</text>\n", x, BOTTOM + 20,
                p->max_load * i / 5);
    }
    fprintf(p->file, "<text x='%d' y='%d' text-anchor='middle'>load</text>\n", PANEL_WIDTH / 2,
            BOTTOM + 40);
}

static size_t series_end(const plot *p, size_t start)
{
    size_t end = start + 1;
    while (end < p->count && !probe_starts_series(p->rows, end)) {
        end++;
    }
    return end;
}

static double mean_of(const probe_row *row)
{
    return row->hit;
}

static double tail_of(const probe_row *row)
{
    return row->p99_draw;
}

static double theory_of(const probe_row *row)
{
    return probe_theory_hit(row->table, probe_load(row));
}

static void write_points(const plot *p, size_t start, double (*value)(const probe_row *))
{
    fputs("<polyline points='", p->file);
    for (const probe_row *row = &p->rows[start]; row < p->rows + series_end(p, start); row++) {
        if (!isnan(value(row))) {
            fprintf(p->file, "%.1f,%.1f ", x_of(p, probe_load(row)), y_of(p, value(row)));
        }
    }
    fputs("' ", p->file);
}

static void write_style(FILE *file, size_t series)
{
    const char *dashes = looks[series / COUNT(colours)].dashes;
    if (dashes) {
        fprintf(file, "stroke-dasharray='%s' ", dashes);
    }
    fprintf(file,
            "fill='none' stroke='%s' stroke-width='2' marker-start='url(#m%zu)' "
            "marker-mid='url(#m%zu)' marker-end='url(#m%zu)'/>\n",
            colours[series % COUNT(colours)], series, series, series);
}

static void write_panel(const plot *p, int place, const char *title,
                        double (*value)(const probe_row *))
{
    fprintf(p->file, "<g transform='translate(%d)'>\n", LEFT + place * PANEL_STEP);
    write_axes(p, title);
    for (size_t i = 0, series = 0; i < p->count; i = series_end(p, i), series++) {
        write_points(p, i, value);
        write_style(p->file, series);
    }
    /* The first family's rows have every kind of table. */
    for (size_t i = 0; i < p->count; i = series_end(p, i)) {
        if (p->rows[i].family == p->rows[0].family && !isnan(theory_of(&p->rows[i]))) {
            write_points(p, i, theory_of);
            fputs(THEORY_STYLE "/>\n", p->file);
        }
    }
    fputs("</g>\n", p->file);
}

static void write_marker(FILE *file, size_t series)
{
    const char *shape = looks[series / COUNT(colours)].marker;
    fprintf(file,
            "<marker id='m%zu' markerUnits='userSpaceOnUse' markerWidth='10' markerHeight='10' "
            "refX='5' refY='5'>",
            series);
    if (shape) {
        fprintf(file, "<path d='%s'", shape);
    } else {
        fprintf(file, "<circle cx='5' cy='5' r='%g'", radii[series % COUNT(radii)]);
    }
    fprintf(file, " fill='%s'/></marker>\n", colours[series % COUNT(colours)]);
}

static void write_legend(const plot *p)
{
    int y = LEGEND_TOP;
    for (size_t i = 0, series = 0; i < p->count; i = series_end(p, i), series++, y += LEGEND_STEP) {
        write_marker(p->file, series);
        fprintf(p->file, "<path d='M%d %dh28' ", LEFT, y - 4);
        write_style(p->file, series);
        fprintf(p->file, "<text x='%d' y='%d'>", LEFT + 42, y);
        write_text(p->file, p->rows[i].spec, MAX_SPEC);
        const unsigned k = hf_family_guarantee(p->rows[i].family)->independence;
        if (k) {
            fprintf(p->file, " (%u-independent)", k);
        }
        fprintf(p->file, ", %s</text>\n", probe_table_names[p->rows[i].table]);
    }
    if (p->has_theory) {
        fprintf(p->file, "<path d='M%d %dh28' " THEORY_STYLE "/>", LEFT, y - 4);
        fprintf(p->file,
                "<text x='%d' y='%d'>theory: the mean for a fully random function</text>\n",
                LEFT + 42, y);
    }
}

static void write_plot(plot *p, const probe_keys *keys)
{
    int height = LEGEND_TOP;
    for (size_t i = 0; i < p->count; i++) {
        const probe_row *row = &p->rows[i];
        p->max_load = round_up(fmax(p->max_load, probe_load(row)), 0.1);
        p->max_probes = fmax(fmax(p->max_probes, theory_of(row)), fmax(row->hit, row->p99_draw));
        p->has_theory |= !isnan(theory_of(row));
        height += probe_starts_series(p->rows, i) ? LEGEND_STEP : 0;
    }
    p->max_probes = round_up(fmax(p->max_probes, 2), 1);
    height += p->has_theory ? LEGEND_STEP : 0;
    fprintf(p->file,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' "
            "font-family='sans-serif' font-size='13' fill='#222'>\n"
            "<rect width='100%%' height='100%%' rx='8' fill='#fff'/>\n"
            "<text x='%d' y='30' font-size='16' font-weight='bold'>Probes to find a key: ",
            WIDTH, height, WIDTH, height, LEFT);
    const char *folder_end = strrchr(keys->source, '/');
    write_text(p->file, folder_end ? folder_end + 1 : keys->source, MAX_TITLE);
    fprintf(p->file, " keys, %zu draw%s</text>\n", p->rows[0].draws,
            p->rows[0].draws == 1 ? "" : "s");
    write_legend(p);
    write_panel(p, 0, "Mean over all draws", mean_of);
    write_panel(p, 1, "An unlucky draw: the 99th percentile", tail_of);
    fputs("</svg>\n", p->file);
}

bool probe_write_svg(const char *path, const probe_row *rows, size_t count, const probe_keys *keys)
{
    plot p = {.file = fopen(path, "w"), .rows = rows, .count = count};
    if (!p.file) {
        return CLI_REFUSE("cannot write %s: %s", path, strerror(errno));
    }
    write_plot(&p, keys);
    return cli_close_output(p.file, path);
}
