package input

// Reader reads one control of one device at the cost of an array read, for
// code that asks on every tick. It ignores focus. It holds until the hub's
// [Hub.Revision] changes, and must come from [Device.Reader].
type Reader struct{ x, y *float64 }

// Read returns the calibrated value. y is 0 unless the control is a vector.
func (r Reader) Read() (x, y float64) { return *r.x, *r.y }

// Reader returns a reader for a whole control, or for one direction of a d-pad
// or hat, and has the backend poll that control from now on. ok is false if the
// device lacks the control, or if it is made of others: Shift, say, a whole hat,
// or motion from sensors.
func (d *Device) Reader(c Control) (r Reader, ok bool) {
	if _, _, either := c.Sides(); either || !d.Attached() || !d.info.has(&c) || d.isDerived(c) {
		return Reader{}, false
	}
	if c.IsVector() && kinds[c.kind].slots == 2 {
		slot := d.layout.start(c)
		return Reader{d.followed(slot), d.followed(slot + 1)}, true
	}
	slot, ok := d.layout.slot(c)
	if !ok {
		return Reader{}, false
	}
	return Reader{d.followed(slot), &d.feed.hub.rest}, true
}

func (d *Device) followed(slot int) *float64 {
	d.follow(slot)
	return &d.slots[slot].Value
}
