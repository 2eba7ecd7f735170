% Reads and draws a basin picture in MATLAB or Octave. Make the file first:
%   twinwell basins --y -0.3:0.3:300 --v -0.3:0.3:200 --out results/mine --export
if exist('OCTAVE_VERSION', 'builtin')
  pkg('load', 'netcdf');
end
file = 'results/mine/result.nc';

y = ncread(file, 'y');
v = ncread(file, 'v');
% ncread lists dimensions in reverse, so this has a row for each y and a column for each v.
labels = ncread(file, 'labels');
names = cellstr(ncread(file, 'attractors_name')');
power = ncread(file, 'attractors_power');

for k = 1:numel(names)
  share = mean(labels(:) == k - 1);
  fprintf('%s: %.1f%% of the starts, power %.4g\n', deblank(names{k}), 100 * share, power(k));
end

imagesc(y, v, labels');
axis('xy');
xlabel('Displacement');
ylabel('Velocity');
title(sprintf('Basins at frequency %g', ncreadatt(file, '/', 'omega')));
