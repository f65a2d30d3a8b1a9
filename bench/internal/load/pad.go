package load

import (
	"math"
	"math/rand/v2"

	"github.com/hajimehoshi/ebiten/v2"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input"
)

// The size of the standard load.
const (
	Players = 4
	Actions = len(Buttons) + len(Sticks) // for each player
)

// Buttons are the bound buttons, by Ohashi's name and by Ebitengine's.
var Buttons = [...]struct {
	Control input.Control
	Engine  ebiten.StandardGamepadButton
}{
	{input.PadSouth, ebiten.StandardGamepadButtonRightBottom},
	{input.PadEast, ebiten.StandardGamepadButtonRightRight},
	{input.PadWest, ebiten.StandardGamepadButtonRightLeft},
	{input.PadNorth, ebiten.StandardGamepadButtonRightTop},
	{input.LeftShoulder, ebiten.StandardGamepadButtonFrontTopLeft},
	{input.RightShoulder, ebiten.StandardGamepadButtonFrontTopRight},
	{input.PadBack, ebiten.StandardGamepadButtonCenterLeft},
	{input.PadStart, ebiten.StandardGamepadButtonCenterRight},
	{input.LeftStickPress, ebiten.StandardGamepadButtonLeftStick},
	{input.RightStickPress, ebiten.StandardGamepadButtonRightStick},
	{input.DPad.Part(input.Up), ebiten.StandardGamepadButtonLeftTop},
	{input.DPad.Part(input.Down), ebiten.StandardGamepadButtonLeftBottom},
	{input.DPad.Part(input.Left), ebiten.StandardGamepadButtonLeftLeft},
	{input.DPad.Part(input.Right), ebiten.StandardGamepadButtonLeftRight},
}

// Sticks are the bound sticks, likewise.
var Sticks = [...]struct {
	Control input.Control
	X, Y    ebiten.StandardGamepadAxis
}{
	{input.LeftStick, ebiten.StandardGamepadAxisLeftStickHorizontal, ebiten.StandardGamepadAxisLeftStickVertical},
	{input.RightStick, ebiten.StandardGamepadAxisRightStickHorizontal, ebiten.StandardGamepadAxisRightStickVertical},
}

// A Pose is where a pad's bound controls are.
type Pose struct {
	Buttons [len(Buttons)]bool
	Sticks  [len(Sticks)]dmath.Vec2
}

// Poses returns a restless player's input, tick by tick and the same on every
// call. Each button changes on one tick in 8, at random. Both sticks circle,
// and swing between the dead zone and the rim.
func Poses(player, ticks int) []Pose {
	random := rand.New(rand.NewPCG(1, uint64(player)))
	poses := make([]Pose, ticks)
	var pose Pose
	for tick := range poses {
		for i := range pose.Buttons {
			pose.Buttons[i] = pose.Buttons[i] != (random.IntN(8) == 0)
		}
		for i := range pose.Sticks {
			phase := float64(tick + 7*player + 31*i)
			tilt := math.Abs(math.Sin(phase / 23))
			pose.Sticks[i] = dmath.NewVec2(tilt*math.Cos(phase/5), tilt*math.Sin(phase/5))
		}
		poses[tick] = pose
	}
	return poses
}
