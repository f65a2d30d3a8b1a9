package ui

import (
	"cmp"
	"image/color"
	"math"
	"slices"
	"sort"
	"strings"

	"github.com/hajimehoshi/ebiten/v2/text/v2"
)

// Sizes of text, in units.
const (
	Small  = 11
	Remark = 12
	Normal = 13
	Large  = 17
)

// Type is how a text is set. The zero Type is normal text, from the left.
type Type struct {
	Size     float64
	Color    color.Color
	Bold     bool
	Centered bool
}

const (
	leading   = 1.3
	tight     = 1.1  // the leading of a label that has had to shrink
	smallest  = 10.4 // that a text shrinks to
	mostWraps = 2048
)

func (t Type) size() float64 { return cmp.Or(t.Size, Normal) }

func (c *Canvas) face(t Type) *text.GoTextFace {
	if t.Bold {
		return &text.GoTextFace{Source: c.BoldFont, Size: t.size() * c.scale}
	}
	return &text.GoTextFace{Source: c.Font, Size: t.size() * c.scale}
}

// Width returns the width of a text on one line.
func (c *Canvas) Width(s string, t Type) float64 {
	return math.Ceil(text.AdvanceAt(s, len(s), c.face(t)) / c.scale)
}

// Height returns the height of a text that is wrapped to a width.
func (c *Canvas) Height(s string, width float64, t Type) float64 {
	return math.Ceil(float64(len(c.wrap(s, width, t))) * t.size() * leading)
}

// Write draws a text in the middle of a box's height, and never outside the box.
// It wraps if there is room, then shrinks, and as a last resort ends in "…".
func (c *Canvas) Write(box Rect, s string, t Type) {
	if c.OnText != nil && c.Visible(box) {
		c.OnText(s, box)
	}
	if !c.painting(box) || s == "" {
		return
	}
	lines, step := c.wrap(s, box.W, t), t.size()*leading
	for len(lines) > 1 && float64(len(lines))*step > box.H+1 && t.size() > smallest {
		t.Size = max(t.size()*0.8, smallest)
		lines, step = c.wrap(s, box.W, t), t.Size*tight
	}
	if room := max(int(box.H/step), 1); len(lines) > room {
		rest := strings.Join(lines[room-1:], " ")
		last := strings.TrimSpace(rest[:c.fitting(rest, box.W-c.Width("…", t), t)])
		lines = append(slices.Clone(lines[:room-1]), last+"…")
	}
	for i, line := range lines {
		c.writeLine(box, box.Middle().Y+(float64(i)-float64(len(lines)-1)/2)*step, line, t)
	}
}

// writeLine centres a line's capitals on y, with its baseline on a whole pixel.
func (c *Canvas) writeLine(box Rect, y float64, line string, t Type) {
	face, x := c.face(t), box.X
	if t.Centered {
		x += (box.W - c.Width(line, t)) / 2
	}
	metrics := face.Metrics()
	baseline := math.Round(y*c.scale + math.Abs(metrics.CapHeight)/2)
	var options text.DrawOptions
	options.GeoM.Translate(float64(c.area.Min.X+c.round(x)), float64(c.area.Min.Y)+baseline-metrics.HAscent)
	options.ColorScale.ScaleWithColor(cmp.Or(t.Color, c.Text))
	text.Draw(c.dst, line, face, &options)
}

type wrapping struct {
	text        string
	width, size float64
	bold        bool
}

func (c *Canvas) wrap(s string, width float64, t Type) []string {
	key := wrapping{s, width, t.size(), t.Bold}
	if lines, ok := c.wraps[key]; ok {
		return lines
	}
	var lines []string
	for rest := range strings.Lines(s) {
		for rest = strings.TrimSpace(rest); rest != ""; {
			end := c.fitting(rest, width, t)
			if end < len(rest) {
				if gap := strings.LastIndexByte(rest[:end+1], ' '); gap > 0 {
					end = gap
				}
			}
			lines, rest = append(lines, rest[:end]), strings.TrimSpace(rest[end:])
		}
	}
	if len(c.wraps) >= mostWraps {
		clear(c.wraps)
	}
	c.wraps[key] = lines
	return lines
}

// fitting returns how many bytes of s fit a width: whole characters, and one at least.
func (c *Canvas) fitting(s string, width float64, t Type) int {
	const longestLine = 400 // characters; more would fit on no screen
	runes := []rune(s)
	if len(runes) <= longestLine && c.Width(s, t) <= width+0.01 {
		return len(s)
	}
	n := sort.Search(min(len(runes), longestLine), func(i int) bool { return c.Width(string(runes[:i+1]), t) > width })
	return min(len(string(runes[:max(n, 1)])), len(s))
}
