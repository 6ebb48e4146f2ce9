// Redraws the README's pictures. From the repository's root: bin/tribolife docs/images/draw.jsh
void save(Plot plot, String title, String file) {
    plot.withTitle(title).withSize(560, 440).save("docs/images/" + file);
}

var bursts = SimulatedBearing.ironLike().withLife(Duration.ofHours(60)).campaign();
var phases = StateMonitor.withDefaults().analyse(bursts).phases();
save(SpectrumPlots.overview(Stft.of(1024).overview(bursts), phases), "A simulated bearing's life", "overview.svg");

var lives = DataFiles.lifeDataByGroup("examples/data/simulated-four-ball-lives.csv").get("synthetic");
save(WeibullPlots.probability(WeibullEstimator.maximumLikelihood().fit(lives)), "Simulated four-ball lives", "probability.svg");

var fleet = GammaSimulation.of(GammaProcess.of(0.01, 4)).withRateVariation(0.2);
var paths = fleet.paths(13, IntStream.rangeClosed(0, 18).mapToDouble(i -> 250 * i).toArray()).stream().map(path -> path.withUnits("h", "µm")).toList();
var part = GammaProcessEstimator.withDefaults().fit(paths.subList(0, 12)).track(paths.get(12).firstReadings(7));
save(GammaProcessPlots.fan(part, 10), "Remaining life of a simulated part", "remaining-life.svg");
