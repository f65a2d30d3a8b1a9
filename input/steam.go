package input

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/input/internal/steam"
)

// steamPads follows what Steam says about the pads. A hub has none unless the
// environment says something.
type steamPads struct {
	rules   *steam.Rules
	virtual []steamPad
	checkAt int // the tick on which to look at Steam's file again
}

// steamPad is one of Steam's virtual pads, or an XInput pad, which may be one.
type steamPad struct {
	feed   *Feed
	own    Info // as its backend described it
	slot   int  // or steam.NoSlot, if it does not say
	xinput int  // its user index there, or -1
}

func newSteamPads() *steamPads {
	if rules := steam.FromEnvironment(); rules != nil {
		return &steamPads{rules: rules}
	}
	return nil
}

// admit takes a feed that is being connected. As in SDL, the lists are not for
// devices that the game itself makes up. Nor are they for a backend that claims
// the gamepads: SDL has applied them, and knows more.
func (s *steamPads) admit(f *Feed, port *Port) {
	if f.info.Class != Gamepad {
		return
	}
	pad := steam.Pad{Name: f.info.Name, IDs: steam.IDs{Vendor: f.info.Vendor, Product: f.info.Product}, Version: f.info.Version}
	if p, ok := f.output.(*enginePad); ok && p.kernel != nil {
		pad.Name = p.kernel.Name // Ebitengine's is from a mapping line, and lacks the slot
	}
	f.ignored = !f.info.Virtual && !port.claims && s.rules.Hides(pad)

	p := steamPad{feed: f, own: f.info, slot: s.rules.Slot(pad), xinput: -1}
	if strings.HasPrefix(string(f.info.GUID[:]), "xinput") && f.info.FoldedHats && !f.info.Virtual {
		p.xinput = s.freeXInputIndex()
	}
	if s.rules.IsVirtual(pad) || p.xinput >= 0 {
		s.virtual = append(s.virtual, p)
		s.identify(f.hub)
	}
}

// freeXInputIndex guesses which XInput pad Ebitengine has just found: it takes
// them in order, and does not say. It returns -1 if there is none.
func (s *steamPads) freeXInputIndex() int {
	const users = 4
	for index := range users {
		taken := slices.ContainsFunc(s.virtual, func(p steamPad) bool { return p.xinput == index && !p.feed.gone })
		if _, connected := steam.XInputSlot(index); connected && !taken {
			return index
		}
	}
	return -1
}

func (s *steamPads) update(h *Hub) {
	if len(s.virtual) > 0 && h.tick >= s.checkAt {
		s.identify(h)
	}
}

// identify gives each virtual pad the name, ids and family of the real one behind
// it. The GUID stays, since that is what gives the layout.
func (s *steamPads) identify(h *Hub) {
	const secondsBetweenChecks = 3
	s.checkAt = h.tick + secondsBetweenChecks*h.tps
	s.rules.Refresh()
	s.virtual = slices.DeleteFunc(s.virtual, func(p steamPad) bool { return p.feed.gone })
	spare := slices.DeleteFunc(s.rules.Filled(), func(slot int) bool {
		return slices.ContainsFunc(s.virtual, func(p steamPad) bool { return p.slot == slot })
	})
	for _, p := range s.virtual {
		slot := p.slot
		if p.xinput >= 0 {
			slot, _ = steam.XInputSlot(p.xinput)
		} else if slot == steam.NoSlot && len(spare) > 0 { // its backend has renamed it
			slot, spare = spare[0], spare[1:]
		}
		p.standFor(s.rules.Behind(slot))
	}
}

func (p *steamPad) standFor(behind steam.Real, known bool) {
	info := p.feed.info
	info.Name, info.Vendor, info.Product, info.Family = cmp.Or(behind.Name, p.own.Name), p.own.Vendor, p.own.Product, p.own.Family
	if behind.Vendor != 0 {
		info.Vendor, info.Product = behind.Vendor, behind.Product
	}
	if known {
		info.Family = steamFamilies[behind.Type]
	}
	p.feed.redescribe(info)
}

// steamFamilies is keyed by SDL's words for the types of pad. For any other,
// the family is derived from the vendor and name.
var steamFamilies = map[string]Family{
	"xbox360": FamilyXbox, "xboxone": FamilyXbox,
	"ps3": FamilyPlayStation, "ps4": FamilyPlayStation, "ps5": FamilyPlayStation,
	"switchpro": FamilyNintendo, "joyconleft": FamilyNintendo, "joyconright": FamilyNintendo, "joyconpair": FamilyNintendo,
}
