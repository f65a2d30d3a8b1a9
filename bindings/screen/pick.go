package screen

// pick returns a if first holds, else b. Views choose so often that an if for each would bury them.
func pick[T any](first bool, a, b T) T {
	if first {
		return a
	}
	return b
}

// truth returns 1 or 0.
func truth(b bool) float64 { return pick(b, 1.0, 0.0) }
