package resolve

import (
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// relate finds the controls that are one to the player, so that hiding the one
// hides the other: a standard control and the raw one behind it, the two kinds of
// mouse motion, and a press of the pointer with what it makes.
func (k *linker) relate() {
	groups := map[*input.Device][]*control{} // the keyboards are one group, as they share the pointer
	for i := range k.controls {
		c, group := &k.controls[i], k.controls[i].device
		if c.id.Class() == input.Keyboard {
			group = nil
		} else if !c.device.Info().Mapped {
			continue
		}
		groups[group] = append(groups[group], c)
	}
	for _, group := range groups {
		for _, a := range group {
			if a.kind == input.KindKey || a.id.IsRaw() {
				continue
			}
			for _, b := range group {
				if isBehind(b, a) {
					b.link(a)
					a.link(b)
				} else if a != b && makes(a, b) {
					a.link(b)
				}
			}
		}
	}
}

func (c *control) link(made *control) {
	ours, theirs := *c.rare, *made.rare // which may be the shared one
	ours.makes, theirs.madeBy = append(slices.Clip(ours.makes), made), append(slices.Clip(theirs.madeBy), c)
	c.rare, made.rare = &ours, &theirs
}

func makes(a, b *control) bool {
	switch a.id {
	case input.MouseLeft:
		return b.rare.gesture != nil
	case input.PointerPress:
		return b.rare.gesture != nil || b.id == input.MouseLeft
	}
	return a.kind == input.KindMotion && b.kind == input.KindMotion && a.whole != b.whole && a.device == b.device
}

// isMaking reports whether c makes one of its made controls now. The left button
// does not make a finger's gestures.
func (c *control) isMaking(made *control) bool {
	return c.id != input.MouseLeft || made.rare.gesture.Press.ByMouse()
}

// isBehind reports whether a mapping line makes a standard control of a raw one.
func isBehind(raw, standard *control) bool {
	if !raw.id.IsRaw() {
		return false
	}
	parts := []input.Control{standard.id}
	if id := standard.id; id.IsVector() {
		parts = []input.Control{id.Part(input.Up), id.Part(input.Down), id.Part(input.Left), id.Part(input.Right)}
	}
	return slices.ContainsFunc(parts, func(part input.Control) bool { return shares(standard.device.Behind(part), raw.id) })
}

// shares reports whether two controls have some of their travel in common.
func shares(a, b input.Control) bool {
	within := func(narrow, wide input.Control) bool {
		whole, part := narrow.Split()
		across, along := part == input.Left || part == input.Right, part == input.Up || part == input.Down
		return wide == whole || across && wide == whole.Part(input.X) || along && wide == whole.Part(input.Y)
	}
	return a == b || within(a, b) || within(b, a)
}
