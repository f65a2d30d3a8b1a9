package screen

import (
	"cmp"
	"math"
	"slices"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// padToPickFrom has a spot for each button and direction, or for each cluster as a whole.
func (v *visit) padToPickFrom(f *ui.Form, width float64) picture {
	const step = 21
	p, plan := padPicture{Form: f, scale: min(width/padWidth, 1.35)}, planOf(v.family())
	p.box.X = (width - padWidth*p.scale) / 2
	var spots []spot
	add := func(source bindings.Source, at dmath.Vec2, w, h float64) {
		spots = append(spots, spot{source, p.at(at.X, at.Y, w, h)})
	}
	for _, s := range padSpots {
		add(s.control, dmath.NewVec2(s.x, s.y), s.w+4, step-1)
	}
	for control, at := range map[input.Control]dmath.Vec2{input.LeftStick: plan.leftStick, input.RightStick: plan.rightStick, input.DPad: plan.dpad} {
		add(control, at, 2*step, 2*step)
		for _, way := range padWays {
			add(control.Part(way.arm), at.Add(dmath.NewVec2(way.x*step, way.y*step)), step-1, step-1)
		}
	}
	for _, way := range padWays {
		add(way.face, plan.faces.Add(dmath.NewVec2(way.x*step, way.y*step)), step-1, step-1)
	}
	add(faceButtons, plan.faces, 3*step, 2*step)
	add(input.LeftStickPress, plan.leftStick, step-1, step-1)
	add(input.RightStickPress, plan.rightStick, step-1, step-1)
	slices.SortFunc(spots, func(a, b spot) int {
		return cmp.Or(cmp.Compare(math.Round(a.box.Middle().Y), math.Round(b.box.Middle().Y)), cmp.Compare(a.box.X, b.box.X))
	})
	return picture{height: padHeight*p.scale + 4, spots: spots, body: func(box ui.Rect) {
		p.box = box.Centered(padWidth*p.scale, box.H)
		p.body(ui.Opaque(f.Background))
	}}
}
