package input

// Part selects one dimension or direction of a control.
type Part uint8

// The parts. A vector has X to Right, and a sensor also Z. A raw axis, a pinch and
// a twist have Pos and Neg. Directions and halves read from 0 upwards.
const (
	Whole Part = iota
	X
	Y
	Up
	Down
	Left
	Right
	Pos
	Neg
	Z
)

// parts gives each part as a weight on x and on y.
var parts = [...]struct {
	name   string
	x, y   float64
	oneWay bool
}{
	Whole: {"Whole", 1, 0, false},
	X:     {"X", 1, 0, false},
	Y:     {"Y", 0, 1, false},
	Up:    {"Up", 0, -1, true},
	Down:  {"Down", 0, 1, true},
	Left:  {"Left", -1, 0, true},
	Right: {"Right", 1, 0, true},
	Pos:   {"Pos", 1, 0, true},
	Neg:   {"Neg", -1, 0, true},
	Z:     {"Z", 0, 0, false},
}

// String returns the part's name, as it follows the dot in a control's name.
func (p Part) String() string {
	if int(p) >= len(parts) {
		return "Unknown"
	}
	return parts[p].name
}

// Of returns this part of the value (x, y). For [Whole] that is x.
func (p Part) Of(x, y float64) float64 {
	if int(p) >= len(parts) {
		return 0
	}
	weight := &parts[p]
	v := weight.x*x + weight.y*y
	if v == 0 || weight.oneWay && v < 0 {
		return 0
	}
	return v
}
