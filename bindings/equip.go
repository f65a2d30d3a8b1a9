package bindings

import (
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/input"
)

// equip passes on to the devices what the seats and tables say of them, and
// hands shadows their devices. It works only when something has changed.
func (s *System) equip() {
	for _, p := range s.players {
		was := &p.equipped
		if p.seat.isPlayer() && (was.table != *p.table || was.index != p.seat.Index || !slices.Equal(was.devices, p.seat.devices)) {
			was.table, was.index, was.devices = *p.table, p.seat.Index, p.seat.devices
			s.applySetups(p)
			s.rearranged = true
		}
	}
	if s.rearranged {
		s.numberDevices()
	}
	for _, p := range s.players {
		switch {
		case p.seat.Shadow == donburi.Null:
		case p.leader != nil && len(p.leader.seat.devices) > 0:
			p.seat.devices = p.leader.seat.devices
		default:
			p.seat.devices = s.free
		}
	}
}

// applySetups gives the player's devices the setups that the table has for
// their models, and takes back those that it no longer has.
func (s *System) applySetups(p *player) {
	for _, d := range p.seat.devices {
		setup, has := p.table.edition().setups[d.Info().Model()]
		if !has && s.owners[d.ID()] != p {
			continue
		}
		_ = d.SetSetup(setup) // a table holds only valid ones
		if s.owners[d.ID()] = p; !has {
			delete(s.owners, d.ID())
		}
	}
}

// numberDevices gives each device the index of the lowest seat that holds it.
func (s *System) numberDevices() {
	s.rearranged, s.free = false, nil
	for _, d := range s.playable {
		index := -1
		if holder := s.holder(d); holder != nil {
			index = holder.seat.Index
		} else {
			s.free = append(s.free, d)
		}
		d.SetPlayerIndex(index)
	}
}

func (s *System) holder(d *input.Device) *player {
	return s.lowest(func(seat *Seat) bool { return slices.Contains(seat.devices, d) })
}

// lowest returns the player with the lowest seat that fits, or nil.
func (r *roster) lowest(fits func(*Seat) bool) (found *player) {
	for _, p := range r.players {
		if p.seat.isPlayer() && (found == nil || p.seat.Index < found.seat.Index) && fits(p.seat) {
			found = p
		}
	}
	return found
}
