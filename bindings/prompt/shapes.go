package prompt

import (
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// mark is a symbol on a round button, or beside a mouse or a hand.
type mark uint8

const (
	markNone mark = iota
	markCross
	markCircle
	markSquare
	markTriangle
	markMenu
	markView
	markHome
	markPlus
	markMinus
	markCursor
	markPress
	markClock
	markSwipe
	markPinch
	markTurn
)

// strokes are the marks that are made of straight lines, as runs of x, y.
var strokes = map[mark][][]float64{
	markCross:    {{.32, .32, .68, .68}, {.68, .32, .32, .68}},
	markSquare:   {{.32, .32, .68, .32, .68, .68, .32, .68, .32, .32}},
	markTriangle: {{.5, .26, .72, .65, .28, .65, .5, .26}},
	markMenu:     {{.31, .33, .69, .33}, {.31, .5, .69, .5}, {.31, .67, .69, .67}},
	markView:     {{.28, .54, .28, .31, .56, .31}, {.44, .46, .72, .46, .72, .69, .44, .69, .44, .46}},
	markHome:     {{.5, .26, .71, .47, .71, .69, .29, .69, .29, .47, .5, .26}},
	markPlus:     {{.28, .5, .72, .5}, {.5, .28, .5, .72}},
	markMinus:    {{.28, .5, .72, .5}},
	markCursor:   {{.32, .24, .72, .58, .48, .6, .32, .76, .32, .24}},
	markPress:    {{.5, .22, .5, .58}, {.35, .44, .5, .59, .65, .44}, {.28, .76, .72, .76}},
	markClock:    {{.5, .36, .5, .52, .61, .58}},
	markSwipe:    {{.27, .3, .47, .5, .27, .7}, {.53, .3, .73, .5, .53, .7}},
	markPinch:    {{.26, .74, .74, .26}, {.26, .52, .26, .74, .48, .74}, {.52, .26, .74, .26, .74, .48}},
	markTurn:     {{.69, .64, .58, .73, .43, .73, .31, .64, .26, .5, .31, .36, .43, .27, .58, .27, .72, .4}, {.73, .22, .73, .42, .53, .42}},
}

type way struct {
	part input.Part
	x, y float64
}

var ways = [...]way{{input.Up, 0, -1}, {input.Down, 0, 1}, {input.Left, -1, 0}, {input.Right, 1, 0}}

// within reports whether a direction is, or belongs to, a part.
func (w way) within(part input.Part) bool {
	return part == w.part || part == everyWay || part == input.X && w.x != 0 || part == input.Y && w.y != 0
}

// ringRadii are the marks that have a ring, and its outer radius.
var ringRadii = map[mark]float64{markCircle: 0.26, markClock: 0.33}

// mark draws a mark with its middle at x.
func (p pen) mark(m mark, x float64) {
	if radius, ok := ringRadii[m]; ok {
		p.dot(x, 0.5, radius, p.ink)
		p.dot(x, 0.5, radius-0.09, p.fill)
	}
	for _, run := range strokes[m] {
		run = slices.Clone(run)
		for i := 0; i < len(run); i += 2 {
			run[i] += x - 0.5
		}
		p.stroke(0.085, run...)
	}
}

func (p pen) arrow(part input.Part, x, y float64) {
	reach, head, width := 0.25, 0.18, 0.09
	if part == everyWay || part == input.X || part == input.Y {
		reach, head, width = 0.31, 0.11, 0.07
	}
	for _, w := range ways {
		if !w.within(part) {
			continue
		}
		tipX, tipY := x+w.x*reach, y+w.y*reach
		backX, backY := tipX-w.x*head, tipY-w.y*head
		p.stroke(width, x-w.x*reach, y-w.y*reach, tipX, tipY)
		p.stroke(width, backX-w.y*head, backY-w.x*head, tipX, tipY, backX+w.y*head, backY+w.x*head)
	}
}

// stick is a cap with a notch for each way that it tilts.
func (p pen) stick() {
	for _, w := range ways {
		x, y := 0.5+w.x*0.33, 0.5+w.y*0.33
		p.paint(p.polyline(x-w.y*0.17, y-w.x*0.17, 0.5+w.x/2, 0.5+w.y/2, x+w.y*0.17, y+w.x*0.17), p.ink)
	}
	p.plate(0.11, 0.11, 0.89, 0.89, 0.39, 0.39)
}

func (p pen) dpad(lit input.Part) {
	const near, far = 0.3, 0.7
	line := p.line()
	p.paint(p.box(near, 0, far, 1, 0.08, 0.08), p.ink)
	p.paint(p.box(0, near, 1, far, 0.08, 0.08), p.ink)
	p.paint(p.box(near+line, line, far-line, 1-line, 0, 0), p.fill)
	p.paint(p.box(line, near+line, 1-line, far-line, 0, 0), p.fill)
	for _, w := range ways {
		if x, y := 0.5+w.x*0.3, 0.5+w.y*0.3; w.within(lit) {
			p.paint(p.box(x-0.18, y-0.18, x+0.18, y+0.18, 0.04, 0.04), p.ink)
		}
	}
}

func (p pen) diamond(lit input.Part) {
	for _, w := range ways {
		x, y := 0.5+w.x*0.3, 0.5+w.y*0.3
		if p.dot(x, y, 0.2, p.ink); w.part != lit {
			p.dot(x, y, 0.2-p.line()*0.8, p.fill)
		}
	}
}

// mouse fills in the Left or Right button, or for Y the wheel.
func (p pen) mouse(lit input.Part) {
	const middle, waist = mouseWidth / 2, 0.5
	p.plate(0, 0, mouseWidth, 1, 0.34, 0.36)
	switch lit {
	case input.Y:
		p.paint(p.box(middle-0.1, 0.16, middle+0.1, 0.58, 0.1, 0.1), p.ink)
		return
	case input.Left:
		p.paint(p.polyline(middle, 0.03, 0.2, 0.08, 0.05, 0.25, 0.03, waist, middle, waist), p.ink)
	case input.Right:
		p.paint(p.polyline(middle, 0.03, mouseWidth-0.2, 0.08, mouseWidth-0.05, 0.25, mouseWidth-0.03, waist, middle, waist), p.ink)
	}
	p.stroke(p.line(), middle, 0.05, middle, waist)
	p.stroke(p.line(), 0.05, waist, mouseWidth-0.05, waist)
}

// hand points up with one finger or two.
func (p pen) hand(two bool) {
	parts := [][4]float64{{0.14, 0.44, mouseWidth, 1}, {0, 0.56, 0.4, 0.84}, {0.14, 0, 0.44, 0.7}}
	if two {
		parts = append(parts, [4]float64{0.44, 0.04, 0.74, 0.7})
	}
	for _, b := range parts {
		p.paint(p.box(b[0], b[1], b[2], b[3], 0.15, 0.2), p.ink)
	}
	line := p.line()
	for _, b := range parts {
		p.paint(p.box(b[0]+line, b[1]+line, b[2]-line, b[3]-line, 0.1, 0.15), p.fill)
	}
}
