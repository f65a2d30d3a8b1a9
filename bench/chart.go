package main

import (
	"fmt"
	"html"
	"log"
	"os"
	"path/filepath"
	"strings"

	"github.com/ohashi-go/ohashi/bench/internal/gate"
	"github.com/ohashi-go/ohashi/bench/internal/timing"
)

// The chart's measures, in pixels.
const (
	chartWidth = 860
	margin     = 20
	barLeft    = 200
	barSpan    = 380
	barHeight  = 16
	lineHeight = 26
)

const blue, gray, amber, red = "#1f6fb5", "#7d8791", "#c98a00", "#c62f2f"

// saveChart writes to path, or without one to the user's cache folder.
func (r *report) saveChart(path string) error {
	if path == "" {
		cache, err := os.UserCacheDir()
		if err != nil {
			return err
		}
		path = filepath.Join(cache, "ohashi", "bench.svg")
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	if err := os.WriteFile(path, []byte(r.drawChart()), 0o644); err != nil {
		return err
	}
	log.Print("the chart is in ", path)
	return nil
}

func (r *report) drawChart() string {
	c := &chart{}
	if e := r.race; e != nil {
		longest := 0.0
		for contender := range timing.Contenders {
			longest = max(longest, e.warm[contender].P99, e.paced[contender].P99)
		}
		c.times("One tick of 4 players, at 60 a second: median, and p99 in a paler shade", e.paced, longest)
		c.times("The same in a plain loop, with warm caches", e.warm, longest)
	}
	c.limits(r.checks())
	c.y += 1.5 * lineHeight
	c.text(margin, "normal", r.machine)
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%g" font-family="sans-serif" font-size="13">
<rect width="100%%" height="100%%" fill="white"/>
%s</svg>
`, chartWidth, c.y+margin, &c.body)
}

// A chart is rows of bars, drawn from the top down.
type chart struct {
	body strings.Builder
	y    float64 // the baseline of the current row
}

func (c *chart) times(title string, summaries [timing.Contenders]timing.Summary, longest float64) {
	c.heading(title)
	for contender, s := range summaries {
		fill := gray
		if contender == timing.Ohashi {
			fill = blue
		}
		c.row(timing.Names[contender], micros(s.Median)+", p99 "+micros(s.P99))
		c.bar(s.P99/longest, fill, 0.3)
		c.bar(s.Median/longest, fill, 1)
	}
}

func (c *chart) limits(checks []gate.Check) {
	const limitAt = 0.5 // of the span, which leaves room to go over
	fills := map[gate.Verdict]string{gate.Holds: blue, gate.WithinNoise: amber, gate.Fails: red}
	c.heading("Ohashi against its limits, which the line marks")
	for _, check := range checks {
		if check.Figure == nil {
			c.row(check.Name, string(gate.Unmeasured))
			continue
		}
		c.row(check.Name, fmt.Sprintf("%s of %g: %s", formatFigure(check.Figure), check.Limit, check.Verdict()))
		if check.Figure.Value > 0 {
			c.bar(min(1, limitAt*check.Figure.Value/check.Limit), fills[check.Verdict()], 1)
		}
		fmt.Fprintf(&c.body, `<path d="M%g %gv%d" stroke="black"/>`+"\n", barLeft+limitAt*barSpan, c.y-barHeight-2, lineHeight)
	}
}

func (c *chart) heading(title string) {
	c.y += 1.5 * lineHeight
	c.text(margin, "bold", title)
}

func (c *chart) row(name, figures string) {
	c.y += lineHeight
	c.text(margin, "normal", name)
	c.text(barLeft+barSpan+margin/2, "normal", figures)
}

// bar fills a share of the current row's span, from 0 to 1.
func (c *chart) bar(share float64, fill string, opacity float64) {
	fmt.Fprintf(&c.body, `<rect x="%d" y="%g" width="%.1f" height="%d" fill="%s" opacity="%g"/>`+"\n",
		barLeft, c.y-barHeight+3, share*barSpan, barHeight, fill, opacity)
}

func (c *chart) text(x int, weight, text string) {
	fmt.Fprintf(&c.body, `<text x="%d" y="%g" font-weight="%s">%s</text>`+"\n", x, c.y, weight, html.EscapeString(text))
}
