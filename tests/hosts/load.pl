# usage: load.pl STORE OPTIONS FILE [sync]. Loads Turtle with Redland's Perl binding.
use strict;
use warnings;
use RDF::Redland;

my ($name, $options, $path, $syncs) = @ARGV;
my $model = RDF::Redland::Model->new(RDF::Redland::Storage->new("shex", $name, $options), "");
$model->load(RDF::Redland::URI->new("file:$path"), "turtle");
print $model->size, " seen\n";
print $model->size, " after a refusal\n" if $syncs && !eval { $model->sync; 1 };
