package main

import (
	"cmp"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/input"
)

// Terminal escapes.
const (
	enterScreen = "\x1b[?1049h\x1b[?7l" // the alternate screen, where long lines are cut
	leaveScreen = "\x1b[?7h\x1b[?1049l"
	home        = "\x1b[H"
	clearLine   = "\x1b[2K"
	clearBelow  = "\x1b[J"
)

const (
	columnWidth    = 37
	buttonsPerLine = 8
	barReach       = 8 // cells on each side of the centre
)

// screen is what watch shows on a terminal: every control, redrawn in place.
type screen struct {
	*watch
	frame   string   // as last drawn
	waiting []string // the advice, which is worked out twice a second
}

func (s *screen) draw() {
	lines := []string{"Ctrl-C stops."}
	if s.record != "" {
		lines[0] = fmt.Sprintf("Recording to %q. Ctrl-C stops.", s.record)
	}
	devices := s.watched()
	for _, d := range devices {
		lines = append(append(lines, ""), deviceLines(d)...)
	}
	if len(devices) > 0 {
		s.waiting = nil
	} else if s.hub.Tick()%30 == settleTicks {
		s.waiting = append([]string{""}, s.advice()...)
	}
	lines = append(lines, s.waiting...)
	if rows, _ := terminalRows(os.Stdout); rows > 1 && len(lines) > rows {
		lines = append(lines[:rows-1], "(There is more. Give a PATTERN, or make the terminal taller.)")
	}

	frame := home + clearLine + strings.Join(lines, "\r\n"+clearLine) + clearBelow
	if s.frame == "" {
		fmt.Fprint(s.out, enterScreen)
	}
	if frame != s.frame {
		fmt.Fprint(s.out, frame)
	}
	s.frame = frame
}

func (s *screen) close() {
	if s.frame != "" {
		fmt.Print(leaveScreen)
	}
}

// deviceLines shows the raw controls beside the standard ones.
func deviceLines(d *input.Device) []string {
	raw, standard := rawLines(d), standardLines(d)
	lines := []string{deviceTitle(d)}
	for i := range max(len(raw), len(standard)) {
		lines = append(lines, strings.TrimRight(fmt.Sprintf("  %-*s %s", columnWidth, lineAt(raw, i), lineAt(standard, i)), " "))
	}
	return lines
}

func lineAt(lines []string, i int) string {
	if i < len(lines) {
		return lines[i]
	}
	return ""
}

func rawLines(d *input.Device) []string {
	info, lines := d.Info(), []string{"Raw (Joy.)"}
	for i := range info.Axes {
		lines = append(lines, fmt.Sprintf("Axis%-3d%s", i, bar(d.Value(input.JoyAxis(i)))))
	}
	for i := range info.Hats {
		lines = append(lines, fmt.Sprintf("Hat%-4d%s", i, describeHat(d.Hat(i))))
	}
	for i := range info.Balls {
		v := d.Vector(input.JoyBall(i))
		lines = append(lines, fmt.Sprintf("Ball%-3d%s, %s", i, formatValue(v.X, 0), formatValue(v.Y, 0)))
	}
	var cells []string
	for i := range info.Buttons {
		format := " %2d "
		if d.Pressed(input.JoyButton(i)) {
			format = "[%2d]"
		}
		cells = append(cells, fmt.Sprintf(format, i))
	}
	if len(cells) > 0 {
		lines = append(lines, "Buttons")
	}
	for row := range slices.Chunk(cells, buttonsPerLine) {
		lines = append(lines, strings.Join(row, ""))
	}
	if m, err := d.Motion(); err == nil {
		lines = append(lines,
			fmt.Sprintf("Gyro  %7.1f %7.1f %7.1f deg/s", m.Gyro.X, m.Gyro.Y, m.Gyro.Z),
			fmt.Sprintf("Accel %7.2f %7.2f %7.2f g", m.Accel.X, m.Accel.Y, m.Accel.Z))
	}
	return lines
}

func standardLines(d *input.Device) []string {
	if !d.Info().Standard {
		return []string{"Standard: none, for lack of a mapping"}
	}
	lines := []string{"Standard (Pad.)"}
	for _, c := range []input.Control{
		input.LeftStick.Part(input.X), input.LeftStick.Part(input.Y),
		input.RightStick.Part(input.X), input.RightStick.Part(input.Y),
		input.LeftTrigger, input.RightTrigger,
	} {
		lines = append(lines, fmt.Sprintf("%-13s%s", shortName(c), bar(d.Value(c))))
	}
	var dpad uint8
	for bit, part := range hatParts {
		if d.Pressed(input.DPad.Part(part)) {
			dpad |= 1 << bit
		}
	}
	var pressed []string
	for _, c := range d.AppendControls(nil) {
		if c.Kind() == input.KindPadButton && d.Pressed(c) {
			pressed = append(pressed, shortName(c))
		}
	}
	return append(lines, "DPad         "+describeHat(dpad), "Pressed      "+cmp.Or(strings.Join(pressed, " "), "-"))
}

func shortName(c input.Control) string { return strings.TrimPrefix(c.String(), "Pad.") }

// bar draws a value from -1 to 1, outwards from the centre.
func bar(v float64) string {
	cells := []byte(strings.Repeat(".", 2*barReach+1))
	end := barReach + int(math.Round(v*barReach))
	for i := min(end, barReach); i <= max(end, barReach); i++ {
		cells[i] = '#'
	}
	cells[barReach] = '|'
	return fmt.Sprintf("%s %5s", cells, strings.Replace(fmt.Sprintf("%.2f", v), "-0.00", "0.00", 1))
}

// hatParts are the directions of a hat's bits, from the lowest.
var hatParts = []input.Part{input.Up, input.Right, input.Down, input.Left}

func describeHat(mask uint8) string {
	var words []string
	for bit, part := range hatParts {
		if mask&(1<<bit) != 0 {
			words = append(words, part.String())
		}
	}
	return cmp.Or(strings.Join(words, "+"), "-")
}
