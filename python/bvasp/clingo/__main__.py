# The user's code runs in this namespace, so it defines no names.
__import__("bvasp.clingo._command").clingo._command.run()
