package ui

import (
	"cmp"
	"image/color"
	"math"
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/bindings/internal/typeface"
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
	Least    float64 // the size that it may shrink to; by default what can still be read with ease
	Color    color.Color
	Bold     bool
	Centered bool
}

const (
	leading    = 1.3
	tight      = 1.1 // the leading of a text that has had to shrink
	smallest   = 10
	mostBlocks = 2048
)

func (t Type) size() float64 { return cmp.Or(t.Size, Normal) }

func (c *Canvas) font(size float64, bold bool) typeface.Sized {
	if bold {
		return c.Bold.At(size * c.scale)
	}
	return c.Regular.At(size * c.scale)
}

// Width returns the width of a text on one line.
func (c *Canvas) Width(s string, t Type) float64 {
	return math.Ceil(c.font(t.size(), t.Bold).Width(visible(s)) / c.scale)
}

// Height returns the height of a text that is wrapped to a width.
func (c *Canvas) Height(s string, width float64, t Type) float64 {
	b := c.block(s, Rect{W: width, H: math.Inf(1)}, t)
	return math.Ceil(float64(len(b.lines)) * b.font.Size / c.scale * leading)
}

// Write draws a text in the middle of a box's height, and never outside the box.
// It wraps if there is room, then shrinks, and as a last resort ends in "…".
func (c *Canvas) Write(box Rect, s string, t Type) {
	if c.OnText != nil && c.Visible(box) {
		c.OnText(s, box, c.block(s, box, t).cut)
	}
	if !c.painting(box) || s == "" {
		return
	}
	b := c.block(s, box, t)
	for i, line := range b.lines {
		x, y := box.X*c.scale, (box.Middle().Y+(float64(i)-float64(len(b.lines)-1)/2)*b.step)*c.scale
		if t.Centered {
			x += (box.W*c.scale - b.font.Width(line)) / 2
		}
		b.font.Draw(c.dst, line, float64(c.area.Min.X)+x, float64(c.area.Min.Y)+y, cmp.Or(t.Color, c.Text))
	}
}

// block is a text that has been fitted to a box.
type block struct {
	lines []string
	font  typeface.Sized
	step  float64 // from line to line, in units
	cut   bool
}

// fitting is all that a block depends on.
type fitting struct {
	text                       string
	width, height, size, least float64
	bold                       bool
}

func (c *Canvas) block(s string, box Rect, t Type) block {
	key := fitting{s, box.W, box.H, t.size(), cmp.Or(t.Least, smallest), t.Bold}
	b, known := c.blocks[key]
	if !known {
		if len(c.blocks) >= mostBlocks {
			clear(c.blocks)
		}
		b = c.fit(key)
		c.blocks[key] = b
	}
	return b
}

func (c *Canvas) fit(f fitting) (b block) {
	fits := func(line string) bool { return b.font.Width(line) <= f.width*c.scale+0.5 }
	for size, spacing := f.size, leading; ; size, spacing = max(size-1, f.least), tight {
		var split bool
		b.font = c.font(size, f.bold)
		b.lines, split = breakLines(f.text, fits)
		b.step = b.font.Size / c.scale * spacing
		room, last := max(math.Floor((f.height+1)/b.step), 1), size <= f.least && spacing == tight
		if float64(len(b.lines)) <= room && (last || !split) {
			return b
		}
		if last {
			b.lines, b.cut = shorten(b.lines[:int(room)], fits), true
			return b
		}
	}
}

// shorten ends the last line in "…".
func shorten(lines []string, fits func(string) bool) []string {
	last := &lines[len(lines)-1]
	characters := graphemes(strings.TrimSuffix(*last, "-"))
	for n := range slices.Backward(characters) {
		if *last = strings.TrimSpace(strings.Join(characters[:n+1], "")) + "…"; fits(*last) {
			break
		}
	}
	return lines
}
