package bindings

import (
	"cmp"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// linker compiles a player's table for the player's devices. Whatever is the
// same as before keeps its state, so an edit disturbs nothing else.
type linker struct {
	*resolver
	tuning   Tuning
	table    Table
	defaults Table // for exempt actions
	devices  []*input.Device
	tps      int
	atStart  bool

	oldSensors, sensorOf map[sensorKey]*sensor
	groupOf              map[sensorKey]*group
}

type sensorKey struct {
	device  *input.Device
	control input.Control
}

func (s *System) link(p *player) {
	p.state.Include(p.table.Sets()...)
	k := &linker{
		resolver: &p.resolver, tuning: s.tuning, table: *p.table, defaults: p.table.Defaults(),
		devices: p.seat.devices, tps: s.TPS(), atStart: s.hub.Tick() == 0,
		oldSensors: map[sensorKey]*sensor{}, sensorOf: map[sensorKey]*sensor{}, groupOf: map[sensorKey]*group{},
	}
	for _, sn := range p.sensors {
		k.oldSensors[sensorKey{sn.device, sn.control}] = sn
	}
	oldTargets := make(map[actions.Action]*target, len(p.targets))
	for _, t := range p.targets {
		t.endShortcut(s.hub.Tick())
		oldTargets[t.action] = t
	}

	wasOn := map[*actions.Set]bool{}
	for _, l := range p.layers {
		wasOn[l.set] = l.on
	}

	p.sensors, p.chords, p.targets, p.layers = nil, nil, nil, nil
	// The state may hold sets that the table has dropped. Their actions have no
	// bindings, and so are canceled like any other.
	for _, set := range p.state.Sets() {
		l := &layer{set: set, priority: set.Options().Priority, blocks: set.Options().Blocks, on: wasOn[set]}
		p.layers = append(p.layers, l)
		for _, action := range set.Actions() {
			p.targets = append(p.targets, k.target(action, l, oldTargets[action]))
		}
	}
	for _, t := range p.targets {
		for _, w := range t.wires {
			w.plain = w.isPlain()
		}
	}
	slices.SortStableFunc(p.chords, func(a, b *wire) int {
		return cmp.Or(cmp.Compare(b.target.layer.priority, a.target.layer.priority), cmp.Compare(len(b.binding.controls), len(a.binding.controls)))
	})

	p.awake = make([]*target, 0, len(p.targets))
	p.frame = p.state.NewFrame()
	p.frame.SetTimeScale(p.table.Setting(TimeScale))
	p.linked.table, p.linked.devices = *p.table, p.seat.devices
	p.linked.revision, p.linked.fingerprint = s.hub.Revision(), p.state.Fingerprint()
}

func (k *linker) target(action actions.Action, l *layer, old *target) *target {
	options := action.Options()
	t := &target{action: action, layer: l, isButton: action.Kind() == actions.KindButton, isToggle: options.When == actions.Toggle()}
	t.wantsFresh = t.isButton && (!options.Resume || t.isToggle) // resuming would switch a toggle
	t.assistant = assistant{assist: k.table.Assist(action), since: -1}
	t.assistant.period = max(int(float64(k.tps)/k.table.Setting(RepeatRate)+0.5), 2)
	if t.isToggle {
		t.assistant.assist = 0 // either would only switch it back
	}

	all := k.table.AllBindings(action)
	hasStandard := slices.ContainsFunc(all, func(b Binding) bool { return b.Class() == input.Gamepad && !b.isRaw() })
	for _, b := range all {
		for _, d := range k.devices {
			if d.Info().Class == b.Class() && (!hasStandard || !isFallbackOn(d, b)) {
				k.wires(t, k.table.Physical(action, b), d)
			}
		}
	}
	if old != nil {
		t.inherit(old)
	}
	return t
}

func (b Binding) isRaw() bool { return slices.ContainsFunc(b.controls, input.Control.IsRaw) }

// isFallbackOn reports whether a binding is there for joysticks with no layout,
// and would only double the standard controls of this pad.
func isFallbackOn(d *input.Device, b Binding) bool {
	return slices.ContainsFunc(b.controls, func(c input.Control) bool { return c.Model() == input.Model{} && d.Covers(c) })
}

// wires adds what a binding needs on one device: nothing if the device lacks
// its controls, and a wire for each side of a lone modifier.
func (k *linker) wires(t *target, b Binding, d *input.Device) {
	if left, right, either := b.only().Sides(); either {
		k.wires(t, Binding{controls: []input.Control{left}, steps: b.steps}, d)
		k.wires(t, Binding{controls: []input.Control{right}, steps: b.steps}, d)
		return
	}
	b = b.spelledOut()
	holders, ok := k.holders(b, d)
	if !ok {
		return
	}
	table := k.table
	if t.action.Options().Exempt {
		table = k.defaults
	}
	plan := table.plan(t.action, b)
	w := &wire{
		form: b.form, binding: b, target: t, steps: plan.after, threshold: k.tuning.threshold(table, b.only()),
		ranged: slices.ContainsFunc(b.steps, step.isRange), wheel: b.only().Kind() == input.KindWheel,
		moves: b.only().IsMovement(),
	}
	for _, s := range b.steps {
		if s.kind >= stepNeutral && s.kind <= stepFirst {
			w.winner = Winner(s.kind - stepNeutral)
		}
	}
	for role, c := range b.controls {
		if holders[role] != nil {
			k.leads(w, role, holders[role], c.On(input.Model{}), plan.before[role])
		}
	}
	t.wires, t.hasWheel = append(t.wires, w), t.hasWheel || b.uses(input.KindWheel)
	if w.form == FormChord {
		k.chords = append(k.chords, w)
	}
}

// holders returns the device for each of a binding's controls. That is d. If d
// lacks a chord's member, or a control that is tied to a model, it is the first
// device that has it, so that a binding can span a wheel and its pedals.
func (k *linker) holders(b Binding, d *input.Device) (holders []*input.Device, ok bool) {
	holders = make([]*input.Device, len(b.controls))
	for i, c := range b.controls {
		has := func(d *input.Device) bool { return d.Info().Has(c) }
		if has(d) {
			holders[i] = d
		} else if at := slices.IndexFunc(k.devices, has); at >= 0 && (b.form == FormChord || c.Model() != input.Model{}) {
			holders[i] = k.devices[at]
		}
	}
	return holders, slices.Contains(holders, d) && (b.hasOpposites() || !slices.Contains(holders, nil))
}

func (k *linker) leads(w *wire, role int, d *input.Device, c input.Control, before []step) {
	add := func(c input.Control, negated bool) {
		l := &lead{sensor: k.sensor(d, c), wire: w, role: role, before: before, negated: negated}
		l.seen = k.atStart && !isGamepad(d) // nothing was held before the game began
		l.sensor.leads, w.leads = append(l.sensor.leads, l), append(w.leads, l)
	}
	left, right, either := c.Sides()
	switch switches := From(c).spelledOut(); {
	case either:
		add(left, false)
		add(right, false)
	case switches.form == FormAxis: // a hat's X or Y in stick(x, y)
		add(switches.controls[0], true)
		add(switches.controls[1], false)
	default:
		add(c, false)
	}
}

func (k *linker) sensor(d *input.Device, c input.Control) *sensor {
	key := sensorKey{d, c}
	if sn := k.sensorOf[key]; sn != nil {
		return sn
	}
	sn := k.oldSensors[key]
	if sn == nil {
		sn = &sensor{device: d, wiring: &wiring{control: c}, kind: c.Kind(), known: k.atStart && !isGamepad(d)}
	}
	read, part := c.Split()
	if isSwitches(c) {
		read, part = c, input.Whole
	}
	sn.reader, _ = d.Reader(read) // holders has seen that the device has it
	sn.part, sn.restless, sn.leads, sn.threshold = part, true, nil, k.tuning.threshold(k.table, c)
	if c.Kind() == input.KindStick {
		sn.zone = k.table.stickZone(c)
	}

	whole := sensorKey{d, wholeOf(c)}
	if k.groupOf[whole] == nil {
		k.groupOf[whole] = &group{}
	}
	sn.group = k.groupOf[whole]
	sn.group.sensors = append(sn.group.sensors, sn)
	k.sensorOf[key], k.sensors = sn, append(k.sensors, sn)
	return sn
}
