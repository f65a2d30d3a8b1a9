package bindings

import (
	"errors"
	"fmt"
	"maps"

	"github.com/ohashi-go/ohashi/input"
)

// Setup returns the player's setup for a model of device, or the zero Setup.
func (t Table) Setup(model input.Model) input.Setup {
	return t.edition().setups[model].Clone()
}

// SetSetup keeps a calibration, hat count and mapping for a model. It applies
// to the player's devices of that model from the next tick. The zero Setup clears it.
// [Table.ModelOf] gives the model for a device.
func (t *Table) SetSetup(model input.Model, setup input.Setup) error {
	if err := checkSetup(model, setup); err != nil || setup.Equal(t.edition().setups[model]) {
		return err
	}
	e := t.edition().next()
	e.setups = withEntries(e.setups, nil)
	e.putSetup(model, setup)
	t.current = e
	return nil
}

func checkSetup(model input.Model, setup input.Setup) error {
	if model == (input.Model{}) {
		return errors.New("a device of unknown model cannot keep a setup")
	}
	if err := setup.Validate(); err != nil {
		return fmt.Errorf("device %v: %w", model, err)
	}
	return nil
}

func (e *edition) putSetup(model input.Model, setup input.Setup) {
	e.setups[model] = setup.Clone()
	if setup.Equal(input.Setup{}) {
		delete(e.setups, model)
	}
}

// applySetups gives the player's devices the setups that the table has for
// their models, and takes back those that it no longer has.
func (s *System) applySetups(p *player) {
	maps.DeleteFunc(s.setupFrom, func(d *input.Device, _ *player) bool { return !d.Attached() })
	devices := s.lobby.WithTwins(p.seat.Devices())
	standIns := p.table.standIns(devices)
	for _, d := range devices {
		setup, has := p.table.setupFor(d, standIns)
		if !has && s.setupFrom[d] != p {
			continue
		}
		_ = d.SetSetup(setup) // a table holds only valid ones
		if s.setupFrom[d] = p; !has {
			delete(s.setupFrom, d)
		}
	}
}
