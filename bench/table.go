package main

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/ohashi-go/ohashi/bench/internal/gate"
	"github.com/ohashi-go/ohashi/bench/internal/timing"
)

// A row is a name, a cell for each contender, and a limit.
type row [timing.Contenders + 2]string

// writeTable writes Markdown that reads well in a terminal too, ready for
// docs/performance.md.
func (r *report) writeTable(w io.Writer) error {
	rows := []row{{"Standard load", "ohashi", "direct", "floor", "Limit"}}
	if r.engine != nil {
		rows = append(rows, r.engine.rows()...)
	}
	for _, check := range r.checks() {
		rows = append(rows, row{check.Name, formatFigure(check.Figure), "", "", fmt.Sprintf("%g: %s", check.Limit, check.Verdict())})
	}
	rows = append(rows, row{"KiB that players share", fmt.Sprintf("%.3g", float64(r.bytesShared)/1024)})
	if window := r.window; window != nil {
		rows = append(rows,
			row{"Real window: median", micros(window.Median)},
			row{"Real window: p99", micros(window.P99)},
			row{"Real window: worst", micros(window.Worst)},
			row{"Real window: allocations a second", fmt.Sprintf("%.0f", window.AllocsPerSecond)})
	}
	_, err := fmt.Fprintf(w, "%s\n%s\n", markdown(rows), strings.Join(r.notes(), "\n"))
	return err
}

func (e *engineFigures) rows() []row {
	each := func(name string, cell func(contender int) string) row {
		return row{name, cell(timing.Ohashi), cell(timing.Direct), cell(timing.Floor)}
	}
	return []row{
		each("Median", func(c int) string { return micros(e.warm[c].Median) }),
		each("p99", func(c int) string { return micros(e.warm[c].P99) }),
		each("Worst", func(c int) string { return micros(e.warm[c].Worst) }),
		each("Share of a 60 Hz frame", func(c int) string { return frameShare(e.warm[c].Median, 60) }),
		each("Share of a 240 Hz frame", func(c int) string { return frameShare(e.warm[c].Median, 240) }),
		each("Cold median", func(c int) string { return micros(e.cold[c].Median) }),
		each("Cold p99", func(c int) string { return micros(e.cold[c].P99) }),
		each("Allocations, with the injected pads'", func(c int) string { return fmt.Sprintf("%.4g", e.allocs[c]) }),
	}
}

func (r *report) notes() []string {
	notes := []string{"Measured on " + r.machine + "."}
	if e := r.engine; e != nil {
		notes = append(notes, fmt.Sprintf("%d ticks were timed, less %.0f ns each for the clock. Ohashi and direct saw the same %d presses.",
			e.ticks, e.clock, e.presses))
	}
	if r.window != nil && !r.window.Focused {
		notes = append(notes, "The real window did not have the focus.")
	}
	if r.fault != "" {
		notes = append(notes, "Injected on purpose: "+r.fault+".")
	}
	for _, what := range r.leftOut {
		notes = append(notes, "Left out "+what+".")
	}
	return notes
}

func micros(nanos float64) string { return fmt.Sprintf("%.2f µs", nanos/1e3) }

func frameShare(nanos, hertz float64) string { return fmt.Sprintf("%.3f%%", 100*nanos*hertz/1e9) }

func formatFigure(f *gate.Figure) string {
	switch {
	case f == nil:
		return ""
	case f.Noise == 0:
		return fmt.Sprintf("%.3g", f.Value)
	default:
		return fmt.Sprintf("%.2f ± %.2f", f.Value, f.Noise)
	}
}

// markdown lines rows up as a table. The first is its head.
func markdown(rows []row) string {
	var rule row
	for _, cells := range rows {
		for i, cell := range cells {
			rule[i] = strings.Repeat("-", max(len(rule[i]), utf8.RuneCountInString(cell)))
		}
	}
	var table strings.Builder
	for _, cells := range append([]row{rows[0], rule}, rows[1:]...) {
		for i, cell := range cells {
			fmt.Fprintf(&table, "| %-*s ", len(rule[i]), cell)
		}
		table.WriteString("|\n")
	}
	return table.String()
}
