package prompt

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// Name puts a control or a binding in a player's words, such as "Cross",
// "Ctrl + S", "W / A / S / D" or "Left Stick Up". Raw controls count from 1
// here, as they do on the hardware, so Joy.Button0 is "Button 1".
func (p *Prompter) Name(source bindings.Source, family input.Family) string {
	controls, chord := spell(source)
	names := make([]string, len(controls))
	for i, c := range controls {
		names[i], _ = p.describe(c, family)
	}
	name := strings.Join(names, " / ")
	if chord {
		name = strings.Join(names, " + ")
	}
	if isFlick(source) {
		name += " (" + p.word(flickWord) + ")"
	}
	return name
}

// flickWord marks the one step that changes what a player's hand must do.
const flickWord = "Flick"

func isFlick(source bindings.Source) bool { return bindings.From(source).HasStep("flick") }

// spell returns the controls of a source in the order that players say them.
// There is always one at least, which may be none.
func spell(source bindings.Source) (controls []input.Control, chord bool) {
	if source == nil {
		return []input.Control{{}}, false
	}
	b := bindings.From(source)
	controls = b.Controls()
	if len(controls) == 0 {
		return []input.Control{{}}, false
	}
	whole, _ := controls[0].Split()
	are := func(parts ...input.Part) bool {
		return slices.EqualFunc(controls, parts, func(c input.Control, p input.Part) bool { return c == whole.Part(p) })
	}
	switch {
	case b.Form() == bindings.FormChord:
		return controls, true
	case are(input.Up, input.Down, input.Left, input.Right), are(input.X, input.Y), are(input.Neg, input.Pos):
		return []input.Control{whole}, false
	case b.Form() == bindings.FormDPad:
		return []input.Control{controls[0], controls[2], controls[1], controls[3]}, false // as in WASD
	}
	return controls, false
}

// describe returns a control's name and its icon.
func (p *Prompter) describe(c input.Control, family input.Family) (string, icon) {
	whole, part := c.Split()
	name, look := p.describeWhole(whole, family)
	switch {
	case part == input.Whole:
		return name, look
	case part == input.Pos:
		look.label += "+"
		return name + "+", look
	case part == input.Neg:
		look.label += "−"
		return name + "−", look
	case part == input.Z: // which no arrow can show
		look.label += " Z"
	case look.body == bodyDPad:
		look.lit = part
	default:
		look.arrow = part
	}
	return name + " " + p.word(part.String()), look
}

func (p *Prompter) describeWhole(c input.Control, family input.Family) (string, icon) {
	if c.Kind() == input.KindKey {
		return p.describeKey(c)
	}
	if noun, raw := rawNouns[c.Kind()]; raw {
		number := strconv.Itoa(c.Index() + 1)
		name := p.word(noun) + " " + number
		if c.Kind() == input.KindJoyButton {
			return name, icon{body: bodyRound, label: number}
		}
		return name, icon{body: bodyRound, label: name}
	}
	e := lookUp(c, family)
	e.label = p.word(e.label)
	if c == input.PadGuide && e.name == "Home" { // which is a key too
		return cmp.Or(p.options.Words[homeButton], p.word(e.name)), e.icon
	}
	return p.word(e.name), e.icon
}
