# usage: load.rb STORE OPTIONS FILE [sync]. Loads Turtle with Redland's Ruby binding.
require "rdf/redland"

name, options, path, syncs = ARGV
# Redland::TripleStore takes only the names of the storages that came with Redland.
storage = Struct.new(:store).new(Redland.librdf_new_storage($world.world, "shex", name, options))
model = Redland::Model.new(storage)
Redland::Parser.new("turtle", "").parse_into_model(model, "file:#{path}")
puts "#{model.size} seen"
puts "#{model.size} after a refusal" if syncs && Redland.librdf_model_sync(model.model) != 0
