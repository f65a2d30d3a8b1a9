package input

import (
	"fmt"
	"maps"

	"github.com/ohashi-go/ohashi/input/internal/axis"
	"github.com/ohashi-go/ohashi/input/internal/motion"
	"github.com/ohashi-go/ohashi/input/mapping"
)

// Setup is what a player has told the game about one model of device. The zero
// Setup changes nothing.
type Setup struct {
	// Calibration is keyed by a raw axis, a trigger, or a stick's X or Y, not
	// tied to a model. Raw axes are calibrated before a mapping reads them.
	Calibration map[Control]Calibration
	// Hats is the number of hats, for a backend that folds them into buttons.
	Hats int
	// Mapping is an SDL mapping line. It wins over all others, whatever its GUID.
	Mapping string
	// GyroBias is what the gyro reads at rest: see [GyroCalibrator].
	GyroBias Vec3
	// Places is where the player has put on-screen controls, by the control that
	// each works. It is for the model of their pad.
	Places map[Control]Place
}

// Clone returns a copy that shares nothing with s.
func (s Setup) Clone() Setup {
	s.Calibration, s.Places = maps.Clone(s.Calibration), maps.Clone(s.Places)
	return s
}

// Equal reports whether two setups are the same.
func (s Setup) Equal(other Setup) bool {
	return s.Hats == other.Hats && s.Mapping == other.Mapping && s.GyroBias == other.GyroBias &&
		maps.Equal(s.Calibration, other.Calibration) && maps.Equal(s.Places, other.Places)
}

// Validate returns an error that names a mistake in s, if it has one.
func (s Setup) Validate() error {
	if s.Hats < 0 || s.Hats > maxHats {
		return fmt.Errorf("%d hats is outside the limit of 0 to %d", s.Hats, maxHats)
	}
	if s.Mapping != "" {
		if _, err := mapping.Parse(s.Mapping); err != nil {
			return fmt.Errorf("mapping: %w", err)
		}
	}
	if !motion.Vec(s.GyroBias).Within(fastestGyro) {
		return fmt.Errorf("a gyro cannot have the bias %v", s.GyroBias)
	}
	for c, place := range s.Places {
		if c.Validate() != nil || !place.isValid() {
			return fmt.Errorf("the place of %v: want x and y from 0 to 1, and a scale from 0.25 to 4", c)
		}
	}
	for c, calibration := range s.Calibration {
		if !c.calibrates() || c.isTied() || c.Validate() != nil {
			return fmt.Errorf("%v cannot be calibrated: want a raw axis, a trigger, or a stick's X or Y", c)
		}
		if err := axis.Calibration(calibration).Validate(); err != nil {
			return fmt.Errorf("calibration of %v: %w", c, err)
		}
	}
	return nil
}

func (c Control) calibrates() bool {
	if c.kind == KindStick {
		return c.part == X || c.part == Y
	}
	return c.part == Whole && (c.kind == KindJoyAxis || c.kind == KindTrigger)
}

// Setup returns a copy of the setup in force.
func (d *Device) Setup() Setup {
	if d == nil {
		return Setup{}
	}
	return d.setup.Clone()
}

// SetSetup applies a setup to this connection, at once. Package bindings does
// so for the devices of a player whose table has one for their model.
func (d *Device) SetSetup(s Setup) error {
	if !d.Attached() {
		return ErrDetached
	}
	if err := s.Validate(); err != nil {
		return err
	}
	if !s.Equal(d.setup) {
		d.setup = s.Clone()
		d.reshape()
	}
	return nil
}

// reshape is configure for a device that has state already.
func (d *Device) reshape() {
	d.configure()
	for slot, s := range d.slots {
		if slot < rawSlots && d.info.Class == Gamepad && d.mapper == nil {
			s.Raw = s.Next
		}
		d.write(slot, s.Raw)
	}
	if d.mapper != nil {
		d.remap(d.write)
	}
	d.feed.hub.revise()
}

// configure derives the layout from what the backend said, the mappings and the setup.
func (d *Device) configure() {
	d.info, d.mapper, d.calibration = d.feed.info, nil, nil
	if d.info.Class == Keyboard {
		return
	}
	if len(d.setup.Calibration) > 0 {
		d.calibration = make([]axis.Calibration, len(d.slots))
	}
	line, mapped := d.findMapping()
	if d.info.FoldedHats {
		for _, hats := range []int{line.Hats(), d.info.Hats, d.setup.Hats} { // the best known last
			if hats > 0 && 4*hats <= d.info.Buttons {
				d.info.Hats = hats
			}
		}
		d.layout.unfoldHats(&d.info)
	}
	d.addAxisHat()
	if mapped {
		d.info.Standard, d.info.Mapped = true, true
		d.mapper = newMapper(d, line)
	}
	if d.info.Standard && d.info.Type == TypeUnknown {
		d.info.Type = TypeGamepad
	}
	d.nameFamily()
	for i := 0; i < d.info.Axes && !d.info.Standard; i++ {
		d.follow(d.layout.start(JoyAxis(i))) // to learn where it rests
	}
	for c, calibration := range d.setup.Calibration {
		if slot, ok := d.layout.slot(c); ok && d.info.has(&c) {
			d.calibration[slot] = axis.Calibration(calibration)
		}
	}
}
