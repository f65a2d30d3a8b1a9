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
	if r.race != nil {
		rows = append(rows, r.race.rows()...)
	}
	for _, check := range r.checks() {
		rows = append(rows, row{check.Name, formatFigure(check.Figure), "", "", fmt.Sprintf("%g: %s", check.Limit, check.Verdict())})
	}
	rows = append(rows, row{"KiB that players share", fmt.Sprintf("%.3g", float64(r.bytesShared)/1024)})
	if window := r.window; window != nil {
		rows = append(rows,
			row{"Keyboard: median", micros(window.Median)},
			row{"Keyboard: p99", micros(window.P99)},
			row{"Keyboard: worst", micros(window.Worst)},
			row{"Keyboard: allocations a second", fmt.Sprintf("%.0f", window.AllocsPerSecond)})
	}
	_, err := fmt.Fprintf(w, "%s\n%s\n", markdown(rows), strings.Join(r.notes(), "\n"))
	return err
}

func (e *raceFigures) rows() []row {
	each := func(name string, cell func(contender int) string) row {
		return row{name, cell(timing.Ohashi), cell(timing.Direct), cell(timing.Floor)}
	}
	return []row{
		each("Median", func(c int) string { return micros(e.paced[c].Median) }),
		each("p99", func(c int) string { return micros(e.paced[c].P99) }),
		each("Worst", func(c int) string { return micros(e.paced[c].Worst) }),
		each("Median's share of a frame", func(c int) string { return frameShare(e.paced[c].Median) }),
		each("Median in a plain loop", func(c int) string { return micros(e.warm[c].Median) }),
	}
}

func (r *report) notes() []string {
	notes := []string{"Measured on " + r.machine + "."}
	if e := r.race; e != nil {
		notes = append(notes, fmt.Sprintf("%d ticks of each contender were timed, with %d presses.", e.ticks, e.presses))
	}
	if r.window != nil && !r.window.Focused {
		notes = append(notes, "The keyboard's window did not have the focus.")
	}
	if r.fault != "" {
		notes = append(notes, "Injected on purpose: "+r.fault+".")
	}
	for _, what := range r.leftOut {
		notes = append(notes, "Left out "+what+".")
	}
	return notes
}

func micros(nanos float64) string { return fmt.Sprintf("%.1f µs", nanos/1e3) }

func frameShare(nanos float64) string { return fmt.Sprintf("%.2f%%", 100*nanos*60/1e9) }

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
