package vm

// Launch starts a guest as a program would, so that a test can see it fail.
func Launch(pkg string, opts *Options) (*Guest, error) { return testHost.Launch(pkg, opts) }
