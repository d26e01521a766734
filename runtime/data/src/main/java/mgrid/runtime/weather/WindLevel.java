package mgrid.runtime.weather;

/** Wind speeds in m/s, one for each interval, at a height in m. */
public record WindLevel(double height, double[] speeds) {}
