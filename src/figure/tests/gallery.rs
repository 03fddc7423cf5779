use super::*;
use crate::geometry::{Edge, Outline};
use crate::shapes::look::Mark;
use std::f64::consts::PI;
fn save(name: &str, ds: &[Drawing]) {
    let mut all = Drawing::default();
    for d in ds {
        let c = d.collisions();
        if !c.is_empty() {
            println!("{name}: {c:?}");
        }
        let sh = kurbo::Vec2::new(all.size.width, 0.0);
        for i in &d.items {
            let mut i = i.clone();
            match &mut i {
                Item::Stroke(p, ..) | Item::Fill(p, _) => p.apply_affine(kurbo::Affine::translate(sh)),
                Item::Label(l) => l.centre += sh,
            };
            all.items.push(i);
        }
        all.size.width += d.size.width + 8.0;
        all.size.height = all.size.height.max(d.size.height);
    }
    std::fs::create_dir_all("/tmp/gal").unwrap();
    std::fs::write(format!("/tmp/gal/{name}.svg"), crate::render::svg::write(&all, "", Default::default()))
        .unwrap();
}
fn ball(s: Sample, y: f64, r: f64, dir: f64, full: bool) -> Sample {
    let a0 = if full { -PI / 2.0 } else { 0.0 };
    let profile = (0..=32)
        .map(|i| {
            let a = a0 + (PI / 2.0 - a0) * i as f64 / 32.0;
            (r * a.sin() + if full { r } else { 0.0 }, r * a.cos())
        })
        .collect();
    s.with(
        Form::Revolved { base: [0., if full { y - r } else { y }, 0.], direction: [0., dir, 0.], profile },
        [0., y + if full { 0. } else { dir * r * 0.375 }, 0.],
        [
            Mark::Centre(spot(0., y)),
            Mark::Radius {
                centre: [0., y, 0.],
                rim: vec![[r * 0.7071, y + dir * r * 0.7071, 0.], [-r * 0.7071, y + dir * r * 0.7071, 0.]],
                radius: value(r),
            },
        ],
    )
}
fn arc3(s: Sample, c: [f64; 3], r: f64, u: usize, v: usize) -> Sample {
    use vector::Vector as V;
    let at = |a: f64| (V(c) + V::unit(u) * (r * a.cos()) + V::unit(v) * (r * a.sin())).0;
    s.with(
        Form::Wire((0..=48).map(|i| at(PI * i as f64 / 48.)).collect()),
        (V(c) + V::unit(v) * (r * 0.637)).0,
        [
            Mark::Centre(c.map(value)),
            Mark::Radius { centre: c, rim: vec![at(1.0), at(2.1), at(1.57)], radius: value(r) },
        ],
    )
}
#[test]
fn gallery() {
    let n = Sample::default;
    let a: Vec<Sample> = vec![
        n().rectangle(4., 0., 8., 12.)
            .polygon(&[(0., 0.), (4., 0.), (4., 12.)])
            .sector(8., 12., 2., 2, 2)
            .removed(),
        tee(),
        n().polygon(&[(0., 0.), (3., 0.), (3., 6.)])
            .rectangle(3., 0., 6., 6.)
            .polygon(&[(9., 0.), (12., 0.), (9., 6.)])
            .sector(6., 0., 4., 0, 2)
            .removed(),
        n().rectangle(0., 0., 6., 6.).polygon(&[(6., 0.), (9., 0.), (6., 6.)]).polygon(&[
            (0., 0.),
            (9., 0.),
            (9., -6.),
        ]),
        n().rectangle(0., 0., 12., 15.)
            .sector(0., 7.5, 5., 3, 2)
            .removed()
            .sector(12., 7.5, 5., 1, 2)
            .removed(),
        n().rectangle(0., 38.5, 10., 1.5).rectangle(0., 1.5, 1., 37.).rectangle(0., 0., 10., 1.5),
        n().rectangle(0., 0., 300., 100.).rectangle(125., 100., 50., 300.).rectangle(75., 400., 150., 50.),
        n().rectangle(-5., 0., 10., 1.).rectangle(-0.5, 1., 1., 12.).rectangle(-4., 13., 8., 1.),
        n().rectangle(0., 0., 60., 40.)
            .polygon(&[(0., 40.), (60., 40.), (60., 70.)])
            .sector(0., 0., 40., 0, 1)
            .removed(),
        n().rectangle(0., 0., 2., 2.5).sector(1., 2.5, 1., 2, 2).removed().axis("AB", Some([0., 0.]), 0.),
        n().rectangle(0., 0., 6., 10.)
            .circle(3., 4., 2.)
            .removed()
            .polygon(&[(3., 10.), (6., 10.), (6., 4.)])
            .removed(),
        n().rectangle(0., 0., 8., 6.)
            .sector(0., 6., 3., 3, 1)
            .removed()
            .polygon(&[(4., 0.), (8., 0.), (8., 3.)])
            .removed(),
        n().rectangle(-125., 0., 250., 250.)
            .rectangle(-75., 250., 150., 350.)
            .rectangle(-500., 600., 1000., 100.),
        n().sector(0., 0., 100., 0, 1).sector(50., 0., 50., 0, 2).removed(),
        n().rectangle(0., 0., 10., 30.).rectangle(0., 30., 60., 10.).rectangle(50., 40., 10., 30.),
        n().polygon(&[(-4., 0.), (4., 0.), (0., 6.)])
            .sector(0., 0., 4., 2, 2)
            .circle(0., 0., 2.)
            .removed()
            .axis("BC", Some([0., 0.]), 0.),
        n().polygon(&[(0., 0.), (100., 0.), (50., 90.)]).rectangle(40., 30., 20., 30.).removed().axis(
            "AB",
            Some([0., 0.]),
            0.,
        ),
        n().rectangle(0., 0., 20., 100.).rectangle(20., 0., 60., 20.),
        n().rectangle(0., 0., 180., 10.).rectangle(0., 10., 12., 100.).rectangle(0., 110., 120., 10.),
        n().rectangle(0., 0., 6., 5.).sector(3., 5., 3., 0, 2).rectangle(1., 2., 4., 3.).removed().axis(
            "b",
            Some([0., 4.]),
            0.,
        ),
        n().rectangle(0., 140., 80., 20.).rectangle(80., 0., 20., 160.).rectangle(100., 0., 80., 20.),
        n().circle(0., 0., 40.).circle(0., 0., 25.).removed(),
        n().rectangle(-30., -45., 60., 90.).rectangle(-20., -32., 40., 64.).removed(),
        n().turned(10., 20., 120., 40., 30.).circle(52., 67., 10.).removed().axis("u", None, 20.).axis(
            "AB",
            Some([0., 0.]),
            -15.,
        ),
        n().polygon(&[
            (-1., -6.),
            (5., -6.),
            (5., -4.),
            (1., -4.),
            (1., 6.),
            (-5., 6.),
            (-5., 4.),
            (-1., 4.),
        ]),
        n().wire([0.; 3], [24., 0., 0.]).wire([24., 0., 0.], [0., 10., 0.]).wire([0., 10., 0.], [0.; 3]),
        n().wire([0.; 3], [0., -0.5, 0.]).circle(0., -0.6, 0.1),
        ball(n(), 30., 30., -1., false).frustum(30., 40., [30., 0.]),
        n().frustum(0., 2., [1., 0.5]).frustum(0., 2., [0.25, 0.25]).removed(),
        n().frustum(0., 60., [0., 40.]).frustum(60., 20., [40., 40.]),
        ball(n(), 30., 30., 1., true),
        n().cuboid([-30., 0., -30.], [30., 60., 30.]),
        n().cuboid([0.; 3], [80., 20., 50.]).cuboid([0., 20., 0.], [20., 70., 50.]),
        arc3(arc3(n(), [100., 0., 0.], 100., 0, 2), [0., 140., 0.], 140., 1, 2)
            .wire([0., 280., 0.], [212., 492., 0.]),
        n().rectangle(0., 0., 200., 10.).rectangle(99.5, 10., 1., 380.).rectangle(0., 390., 200., 10.),
        n().rectangle(9000., 0., 30., 20.),
        n().plate(
            Outline::new([Edge::curve(|x| (x, x.sin()).into(), 0., PI)]),
            [
                Mark::Span(spot(0., 0.), spot(PI, 0.)),
                Mark::Note { at: vec![[2.2, 2.2f64.sin(), 0.]], text: Math::letters("y=sinx") },
            ],
        ),
        n().with(Form::Marker([0.; 3]), [0.; 3], [Mark::Corner(spot(0., 0.))])
            .rectangle(-4.5, 7.05, 9., 0.75),
        n().cuboid([0.; 3], [80., 40., 50.]).cuboid([50., 20., 20.], [80., 40., 50.]).removed(),
        n().turned(0., 0., 1.5, 1.5, 45.),
    ];
    for (i, s) in a.iter().enumerate() {
        save(&format!("a{i:02}"), &both(s));
    }
    for i in 0..24 {
        save(&format!("r{i:02}"), &both(&random_section(i)));
    }
    for (i, (s, l)) in derivations().iter().enumerate() {
        save(
            &format!("e{i:02}"),
            &[s.draw(|k| element(k, l)), s.draw(|k| thumbnail(k, s.findings().centroid.unwrap(), &[]))],
        );
    }
    save("e20", &[parallel_axis(), parallel_axis_polar()]);
    save("e21", &[perpendicular_axis(), circle_of(5., 5., 0.)]);
    save("e22", &[circle_of(10., 4., -3.), circle_of(9., 10., 1.)]);
}

#[test]
fn probe() {
    use crate::algebra::Value;
    for b in [Value::from(120), Value::symbol("b", &Value::from(3))] {
        for a in [
            Value::from(20) * Value::degree(),
            Value::from(30) * Value::degree(),
            Value::from(15) * Value::degree(),
            Value::symbol("a", &Value::ratio(1, 2)),
        ] {
            let (x, y) = (&b * &a.cos(), &b * &a.sin());
            println!("{}", (&x * &x + &y * &y).sqrt() == b);
        }
    }
    let s = (0..10).fold(Sample::default(), |s, i| {
        s.rectangle((i * i % 7 * 10) as f64, (i * 20) as f64, (100 + i * 10) as f64, 20.)
    });
    for s in [s, tee()] {
        let f = s.findings();
        s.draw(|k| {
            let t = std::time::Instant::now();
            let b = body::Body::new(k);
            let n = plan::given(k, &b);
            println!("plan {:?}", t.elapsed());
            let t = std::time::Instant::now();
            given::draw(&b, &n, &b.view.scaled(1.0));
            println!("draw {:?}", t.elapsed());
            let t = std::time::Instant::now();
            let p = pair(k, &f);
            println!("pair {:?}", t.elapsed());
        });
    }
    for i in [98, 115, 146] {
        save(&format!("x{i}"), &both(&random_section(i)));
    }
}

fn fillet(s: Sample, x: f64, y: f64, r: f64, sx: f64, sy: f64) -> Sample {
    let m = kurbo::Affine::new([sx, 0., 0., sy, x, y]);
    let o =
        Outline::new([Edge::arc((r, r), kurbo::Vec2::splat(r), PI, PI / 2.), Edge::line((0., 0.), (0., 0.))])
            .transformed(m);
    let k = r * (1. - 0.5f64.sqrt());
    s.plate(
        o,
        [
            Mark::Corner(spot(x, y)),
            Mark::Radius {
                centre: [x + sx * r, y + sy * r, 0.],
                rim: vec![[x + sx * k, y + sy * k, 0.]],
                radius: value(r),
            },
        ],
    )
}
fn cyl(s: Sample, b: [f64; 3], ax: usize, h: f64, r: f64) -> Sample {
    use vector::Vector as V;
    let u = V::unit(if ax == 0 { 1 } else { 0 });
    let w = u.cross(V::unit(ax));
    let t = V(b) + V::unit(ax) * h;
    s.with(
        Form::Revolved { base: b, direction: V::unit(ax).0, profile: vec![(0., r), (h, r)] },
        V(b).lerp(t, 0.5).0,
        [
            Mark::Centre(b.map(value)),
            Mark::Span(b.map(value), t.0.map(value)),
            Mark::Diameter {
                centre: t.0,
                rim: [u, u * -1., w, w * -1.].map(|d| (t + d * r).0).into(),
                diameter: value(2. * r),
            },
        ],
    )
}
#[test]
fn more() {
    let n = Sample::default;
    let mut i =
        n().rectangle(0., 0., 150., 10.7).rectangle(71.45, 10.7, 7.1, 278.6).rectangle(0., 289.3, 150., 10.7);
    i.marks.insert(0, Mark::Span(spot(0., 0.), spot(0., 300.)));
    for (x, sx) in [(71.45, -1.), (78.55, 1.)] {
        for (y, sy) in [(10.7, 1.), (289.3, -1.)] {
            i = fillet(i, x, y, 15., sx, sy);
        }
    }
    let l = fillet(
        fillet(
            fillet(n().rectangle(0., 0., 10., 150.).rectangle(10., 0., 80., 10.), 10., 10., 12., 1., 1.),
            10.,
            150.,
            6.,
            -1.,
            -1.,
        )
        .removed(),
        90.,
        10.,
        6.,
        -1.,
        -1.,
    )
    .removed();
    let a = PI / 6.;
    let sec = n().plate(
        Outline::new([
            Edge::arc((0., 0.), kurbo::Vec2::splat(80.), -a, 2. * a),
            Edge::line((0., 0.), (0., 0.)),
        ]),
        [
            Mark::Centre(spot(0., 0.)),
            Mark::Radius {
                centre: [0.; 3],
                rim: vec![[80. * 0.3f64.cos(), 80. * 0.3f64.sin(), 0.]],
                radius: value(80.),
            },
            Mark::Angle { vertex: [0.; 3], from: [1., 0., 0.], to: [a.cos(), a.sin(), 0.], angle: value(a) },
            Mark::Angle { vertex: [0.; 3], to: [1., 0., 0.], from: [a.cos(), -a.sin(), 0.], angle: value(a) },
        ],
    );
    let mut p = n().polygon(&[(0., 0.), (90., 0.), (115., 50.), (25., 50.)]);
    p.options.points = [('A', 0., 0.), ('B', 90., 0.), ('C', 115., 50.), ('D', 25., 50.)]
        .map(|(c, x, y)| (Math::Letter(c), spot(x, y)))
        .into();
    p.options.hide_axes = true;
    let tw = (0..12)
        .fold(n(), |s, i| s.rectangle((i * i % 7 * 10) as f64, (i * 20) as f64, (100 + i * 10) as f64, 20.));
    let v = vec![
        i,
        l,
        sec,
        p,
        tw,
        cyl(cyl(n(), [0.; 3], 0, 60., 30.), [60., 0., 0.], 0, 90., 12.),
        cyl(n().cuboid([0.; 3], [100., 20., 60.]), [60., 0., 30.], 1, 20., 15.).removed(),
        cyl(n().cuboid([0.; 3], [100., 60., 10.]), [50., 30., 10.], 2, 70., 15.),
        n().rectangle(0., 0., 400., 20.)
            .circle(50., 10., 4.)
            .removed()
            .circle(200., 10., 4.)
            .removed()
            .circle(350., 10., 4.)
            .removed(),
        n().circle(0., 0., 40.).axis("T", Some([0., -40.]), 0.),
        n().circle(50., 0., 10.),
        n().with(Form::Marker([0.; 3]), [0.; 3], []),
    ];
    for (k, s) in v.iter().enumerate() {
        save(&format!("m{k:02}"), &both(s));
    }
    for k in 0..12 {
        save(&format!("n{k:02}"), &both(&random_body(k)));
    }
}
